"""The kernel's own bookkeeping. It belongs to no account and is keyed by digests."""

from django.db import models
from django.utils import timezone

from aether.db import fields


class Attempt(models.Model):
    """One counted try at something throttled. See `aether.throttling`."""

    subject = fields.ExactCharField(max_length=64)
    made_on = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        db_table = "attempt"
        indexes = (models.Index(fields=["subject", "made_on"]),)

    def __str__(self) -> str:
        return f"Attempt at {self.made_on}"
