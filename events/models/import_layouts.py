from django.db import models

from aether.db import fields
from aether.tenancy.models import TenantModel, belongs_to
from events.models.event import Event


class ImportLayout(TenantModel):
    """How files with certain headers are read. It holds digests, and no text from any file."""

    follows = ("event",)
    transient = True

    event = belongs_to(Event, "import_layouts")
    kind = fields.ExactCharField(max_length=30)
    digest = fields.ExactCharField(max_length=64)  # of the headers
    columns_json = models.JSONField(default=list)
    settings_json = models.JSONField(default=dict)

    class Meta(TenantModel.Meta):
        db_table = "import_layout"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Layout for {self.kind}"
