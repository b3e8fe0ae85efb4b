"""A registrant file between its preview and its import, where every web process can reach it."""

from django.db import models

from aether.db import fields
from aether.tenancy.ids import MAX_ID_LENGTH
from aether.tenancy.models import TenantModel, belongs_to
from events.models.event import Event


class PendingImport(TenantModel):
    follows = ("event",)
    transient = True

    event = belongs_to(Event, "pending_imports")
    staff_id = fields.ExactCharField(max_length=MAX_ID_LENGTH)  # staff are in no one account
    filename = fields.required_text()

    class Meta(TenantModel.Meta):
        db_table = "pending_import"
        default_permissions = ()

    def __str__(self) -> str:
        return self.filename


class PendingImportPart(TenantModel):
    """MariaDB takes at most 16 MB in one statement."""

    follows = ("pending_import",)
    transient = True

    pending_import = belongs_to(PendingImport, "parts")
    position = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta(TenantModel.Meta):
        db_table = "pending_import_part"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Part {self.position}"
