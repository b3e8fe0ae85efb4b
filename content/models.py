from typing import ClassVar

from django.db import models
from django.utils import timezone

from aether.db import fields
from aether.tenancy.models import Record, belongs_to, refers_to
from aether.tenancy.references import Stored
from hosted_files.models import HostedFile
from tenants.models import Site
from users.models import Person


class Page(Record):
    obj_type = "page"

    site = belongs_to(Site, "pages", null=True)
    name = fields.required_text()
    code = fields.text(100)
    title = fields.text()
    body = fields.long_text()

    class Meta(Record.Meta):
        db_table = "page"
        indexes = (*Record.Meta.indexes, models.Index(fields=["account", "code"]))


class PrivateRecord(Record):
    """Its text is for its owner: neither its label nor the audit trail shows any."""

    restorable = False

    secret_fields = ("passcode_hash",)

    # A frontend's own lock on its screen. Aether keeps it and never checks it.
    passcode_hash = fields.exact_text()

    class Meta(Record.Meta):
        abstract = True

    def __str__(self) -> str:
        return f"{self._meta.verbose_name} {self.pk}"

    @property
    def is_confidential(self) -> bool:
        return True


class Journal(PrivateRecord):
    obj_type = "journal"

    name = fields.required_text()
    description = fields.long_text()
    type_code = fields.text(100)
    person = belongs_to(Person, "journals", null=True)

    class Meta(Record.Meta):
        db_table = "journal"


class JournalEntry(PrivateRecord):
    obj_type = "journal_entry"

    journal = belongs_to(Journal, "entries")
    name = fields.text()
    summary = fields.long_text()
    content = fields.long_text()
    content_encrypted = fields.long_text()
    tags = fields.text(500)
    alert = fields.flag()
    alert_msg = fields.text(500, verbose_name="alert message")
    # The owner's own labels. They open the entry to nobody.
    private = fields.flag()
    public = fields.flag()
    personal = fields.flag()
    professional = fields.flag()

    class Meta(Record.Meta):
        db_table = "journal_entry"
        verbose_name_plural = "journal entries"


class Publishable(Record):
    """A record that can be opened to the world."""

    derived_fields: ClassVar[tuple[str, ...]] = ("published_on",)

    public: bool
    published_on = fields.moment(editable=False)

    class Meta(Record.Meta):
        abstract = True

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if self.public and not (stored and stored["public"]):
            self.published_on = timezone.now()
        elif stored:
            self.published_on = stored["published_on"]


class Moderated(Record):
    """A member's contribution, which stays hidden if somebody else has hidden or disabled it."""

    taken_down = fields.flag(editable=False)

    changed_by_author = False  # for the next save

    class Meta(Record.Meta):
        abstract = True

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if stored is None or (self.enable and not self.hide):
            self.taken_down = False
        else:
            goes_down = self.hide > stored["hide"] or self.enable < stored["enable"]
            self.taken_down = stored["taken_down"] or (goes_down and not self.changed_by_author)


class Post(Publishable, Moderated):
    obj_type = "post"
    derived_fields = ("published_on", "taken_down")

    title = fields.required_text()
    content = fields.long_text()
    topic_name = fields.text(verbose_name="topic")
    person = refers_to(Person, "posts", verbose_name="author")
    anonymous = fields.flag(help_text="Other members do not see who wrote it.")
    public = fields.flag(help_text="Anyone can read it, with no login.")
    archive_on = fields.moment()

    class Meta(Record.Meta):
        db_table = "post"


class PostComment(Moderated):
    obj_type = "post_comment"
    derived_fields = ("taken_down",)

    post = belongs_to(Post, "comments")
    content = fields.LooseTextField()
    person = refers_to(Person, "comments", verbose_name="author")
    anonymous = fields.flag(help_text="Other members do not see who wrote it.")

    class Meta(Record.Meta):
        db_table = "post_comment"
        verbose_name = "comment"


class Archive(Record):
    obj_type = "archive"

    name = fields.required_text()
    description = fields.long_text()
    topic_name = fields.text(verbose_name="topic")
    archive_on = fields.moment()

    class Meta(Record.Meta):
        db_table = "archive"


class ArchiveContent(Publishable):
    obj_type = "archive_content"

    archive = belongs_to(Archive, "contents")
    name = fields.required_text()
    code = fields.text(100)
    description = fields.long_text()
    content = fields.long_text()
    url = fields.text(2000, verbose_name="URL")
    hosted_file = refers_to(HostedFile, "archive_contents", verbose_name="file")
    public = fields.flag(help_text="Anyone can read it, with no login.")
    original_datetime = fields.moment("original date")

    class Meta(Record.Meta):
        db_table = "archive_content"
        verbose_name = "archive item"
