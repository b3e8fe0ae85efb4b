"""What was deleted in the console, for as long as it can be restored."""

from django.db import models

from aether.db import fields
from aether.tenancy.models import TenantModel, belongs_to


class Deletion(TenantModel):
    follows = ("account",)
    transient = True

    model_label = fields.ExactCharField(max_length=100)  # of the records that staff chose
    root_ids_json = models.JSONField(default=list)
    counts_json = models.JSONField(default=dict)  # by model: what staff were told would go
    permissions_json = models.JSONField(default=list)  # those that a restore takes
    deleted_by = fields.text()

    class Meta(TenantModel.Meta):
        db_table = "deletion"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Deletion of {self.created_on}"


class DeletionPart(TenantModel):
    """Some rows of one table, or the references that some of its rows lost."""

    follows = ("deletion",)
    transient = True

    deletion = belongs_to(Deletion, "parts")
    model_label = fields.ExactCharField(max_length=100)
    cleared_column = fields.exact_text(100)
    has_roots = fields.flag()
    subjects = models.TextField()  # a line for each ID and address by which an erasure finds it
    content = models.BinaryField()  # compressed JSON

    class Meta(TenantModel.Meta):
        db_table = "deletion_part"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Deleted rows of {self.model_label}"
