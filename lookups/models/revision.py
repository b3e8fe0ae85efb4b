from django.db import connection, models

from aether.db import fields
from aether.tenancy.ids import MAX_ID_LENGTH, new_id


class GlobalRevision(models.Model):
    """A token per type that changes with its global rows, which are too many to compare."""

    lu_type = fields.ExactCharField(primary_key=True, max_length=50)
    token = fields.ExactCharField(max_length=MAX_ID_LENGTH)

    class Meta:
        db_table = "lu_v3_global_revision"

    def __str__(self) -> str:
        return f"{self.lu_type} at {self.token}"

    @staticmethod
    def advance(lu_type: str) -> None:
        """Call in the transaction that writes the rows. It also makes such writers take turns."""
        names_target = connection.features.supports_update_conflicts_with_target
        # Unlike a counter, a random token does not come round again after a restore.
        GlobalRevision.objects.bulk_create(
            [GlobalRevision(lu_type=lu_type, token=new_id())],
            update_conflicts=True,
            update_fields=["token"],
            unique_fields=["lu_type"] if names_target else None,
        )
