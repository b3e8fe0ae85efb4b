from django.db import models
from django.utils import timezone

from aether.db import fields
from aether.tenancy.duplicates import unique
from aether.tenancy.ids import MAX_ID_LENGTH
from aether.tenancy.models import Record, TenantModel, belongs_to
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes
from tenants.audit import redact_entries

JOURNAL_TYPES = ("journal", "journal_entry")


class HostedFile(Record):
    obj_type = "hosted_file"
    restorable = False  # its bytes go with it

    class Status(models.TextChoices):
        PENDING = "pending"
        READY = "ready"
        FAILED = "failed"

    filename = fields.text()
    title = fields.text()
    description = fields.long_text()
    extension = fields.text(20, editable=False)
    content_type = fields.text(editable=False)
    size = models.BigIntegerField(null=True, editable=False)
    hash_sha256 = fields.exact_text(64, verbose_name="SHA-256", editable=False)
    status = fields.required_text(20, choices=Status, default=Status.READY, editable=False)
    status_message = fields.text(500, editable=False)
    # Set by the first link to a journal and never cleared, so that deleting the journal
    # does not open its files to others.
    journal_only = fields.flag(editable=False)
    # Likewise for a link to something anonymous: the trail never names who changes the file.
    anonymous = fields.flag(editable=False)

    class Meta(Record.Meta):
        db_table = "hosted_file"
        verbose_name = "file"
        indexes = (*Record.Meta.indexes, models.Index(fields=["account", "hash_sha256"]))

    def __str__(self) -> str:
        return self.filename or super().__str__()

    @property
    def is_confidential(self) -> bool:
        return self.journal_only

    def apply_rules(self, stored: Stored) -> None:
        self.journal_only |= bool(stored and stored["journal_only"])
        self.anonymous |= bool(stored and stored["anonymous"])


def any_journal_only(*file_ids: str | None) -> bool:
    """From the database: a file that was loaded earlier may have been closed since."""
    return HostedFile.objects.filter(pk__in=file_ids, journal_only=True).exists()


class HostedFileLink(Record):
    obj_type = "hosted_file_link"
    pointer = Pointer(WhenTargetGoes.FOLLOW, "link_to_type", "link_to_id")

    hosted_file = belongs_to(HostedFile, "links", verbose_name="file", db_index=False)
    link_to_type = fields.required_text(50, verbose_name="linked to (type)")
    link_to_id = fields.ExactCharField("linked to (ID)", max_length=MAX_ID_LENGTH)

    class Meta(Record.Meta):
        db_table = "hosted_file_link"
        verbose_name = "file link"
        indexes = (*Record.Meta.indexes, models.Index(fields=["link_to_id"]))
        constraints = (
            unique(
                "hosted_file_link_once",
                ["hosted_file", "link_to_type", "link_to_id"],
                blame="link_to_id",
                message="The file is already linked to this record.",
            ),
        )

    @property
    def is_confidential(self) -> bool:
        return self.link_to_type in JOURNAL_TYPES or any_journal_only(self.hosted_file_id)

    def apply_rules(self, stored: Stored) -> None:
        if self.link_to_type in JOURNAL_TYPES:
            still_open = HostedFile.objects.filter(pk=self.hosted_file_id, journal_only=False)
            if still_open.update(journal_only=True):
                redact_entries(self.hosted_file)


class MediaJob(TenantModel):
    """How to make a file that is pending or has failed. It goes once the file is ready."""

    follows = ("account", "hosted_file")

    hosted_file = models.OneToOneField(HostedFile, models.CASCADE, related_name="job")
    # Not a foreign key: a job does not keep its source from being deleted.
    source_id = fields.ExactCharField(max_length=MAX_ID_LENGTH)
    recipe = fields.JsonField()
    tries = models.PositiveSmallIntegerField(default=0)
    runner = fields.exact_text(MAX_ID_LENGTH)  # names the try that is running
    # When the job counts as lost, unless a worker has moved this on. Null once it has failed.
    due_on = models.DateTimeField(null=True, default=timezone.now, db_index=True)

    class Meta(TenantModel.Meta):
        db_table = "media_job"

    def __str__(self) -> str:
        return f"Job for file {self.hosted_file_id}"


class UnsettledBytes(models.Model):
    """Stored bytes that are being written or may be unused. See `storage.lifetime`.

    This is no tenant table, because it must outlive a deleted account.
    """

    name = fields.ExactCharField(primary_key=True, max_length=100)
    account_id = fields.ExactCharField(max_length=MAX_ID_LENGTH)
    sha256 = fields.ExactCharField(max_length=64)
    writers = models.PositiveIntegerField(default=0)
    due_on = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        db_table = "unsettled_bytes"

    def __str__(self) -> str:
        return self.name
