from collections.abc import Collection

from django.db import models

from aether.db import fields
from aether.tenancy.ids import MAX_ID_LENGTH
from aether.tenancy.models import TenantModel


class FeedItem(TenantModel):
    """One change. It says which record, and neither its values nor who made it."""

    follows = ("account",)
    transient = True

    # Counted by the database: two changes to one record can fall in the same millisecond.
    id = models.BigAutoField(primary_key=True)
    updated_on = None  # type: ignore[assignment]
    number = models.BigIntegerField(null=True)  # its place in the feed, given after the commit
    action = fields.ExactCharField(max_length=50)
    type_name = fields.ExactCharField(max_length=50)
    record_id = fields.ExactCharField(max_length=MAX_ID_LENGTH)

    class Meta(TenantModel.Meta):
        db_table = "feed_item"
        default_permissions = ()
        # The only one, since every write pays for it.
        indexes = (models.Index(fields=["account", "number"]),)

    def __str__(self) -> str:
        return f"{self.action} {self.type_name} {self.record_id}"


class Feed(TenantModel):
    """How far an account's changes are numbered and pruned. Whoever numbers them locks this row."""

    follows = ("account",)
    transient = True

    # The highest number given, and the highest pruned, by type.
    latest = fields.JsonField(default=dict)
    pruned = fields.JsonField(default=dict)

    class Meta(TenantModel.Meta):
        db_table = "feed"
        default_permissions = ()
        indexes = ()
        constraints = (models.UniqueConstraint(fields=["account"], name="feed_account"),)

    def __str__(self) -> str:
        return f"Feed of {self.account_id}"

    @property
    def end(self) -> int:
        return max(self.latest.values(), default=0)

    def latest_of(self, types: Collection[str]) -> int:
        return max((self.latest.get(name, 0) for name in types), default=0)

    def pruned_of(self, types: Collection[str]) -> int:
        return max((self.pruned.get(name, 0) for name in types), default=0)
