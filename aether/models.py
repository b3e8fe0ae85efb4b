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


class StoredReply(models.Model):
    """The first reply to an Idempotency-Key. See `aether.api.idempotency`."""

    id = fields.ExactCharField(primary_key=True, max_length=64)
    request_digest = fields.ExactCharField(max_length=64)
    rights_digest = fields.ExactCharField(max_length=64)
    status = models.PositiveSmallIntegerField(null=True)  # null: begun, and not seen to end
    body = models.BinaryField(null=True)  # compressed; null if it may not be kept
    etag = fields.exact_text(100)
    withdrawn = fields.flag()  # it showed a record that has since been deleted or hidden
    made_on = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        db_table = "stored_reply"

    def __str__(self) -> str:
        return f"Reply of {self.made_on}"


class StoredReplySubject(models.Model):
    """A record that a stored reply may show. See `aether.stored_replies`."""

    id = models.BigAutoField(primary_key=True)
    reply = models.ForeignKey(StoredReply, models.CASCADE, related_name="subjects")
    record_id = fields.ExactCharField(max_length=32, db_index=True)

    class Meta:
        db_table = "stored_reply_subject"

    def __str__(self) -> str:
        return self.record_id


class Withdrawal(models.Model):
    """Tells the requests that ran meanwhile what was withdrawn. See `aether.stored_replies`."""

    id = models.BigAutoField(primary_key=True)
    record_ids = models.TextField()  # separated by spaces
    reply_id = fields.ExactCharField(max_length=64, blank=True)  # of the request that withdrew
    made_on = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        db_table = "stored_reply_withdrawal"

    def __str__(self) -> str:
        return f"Withdrawal of {self.made_on}"
