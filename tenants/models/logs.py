from django.db import models

from aether.db import fields
from aether.tenancy.anonymity import is_anonymous
from aether.tenancy.ids import MAX_ID_LENGTH
from aether.tenancy.models import Record, pointer_id, pointer_type, refers_to
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes


class ActivityLog(Record):
    """What a frontend reports that somebody did."""

    obj_type = "activity_log"
    pointer = Pointer(WhenTargetGoes.STAY)
    derived_fields = ("person",)

    action = fields.required_text(100)
    name = fields.text()
    description = fields.long_text()
    source = fields.text(100)
    person = refers_to("users.Person", "activity")
    for_type = pointer_type("about (type)")
    for_id = pointer_id("about (ID)")

    class Meta(Record.Meta):
        db_table = "activity_log"
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))

    def __str__(self) -> str:
        return self.name or self.action

    def apply_rules(self, stored: Stored) -> None:
        if self.person_id and is_anonymous(self):  # it would name the author
            self.person = None

    def before_restore(self) -> None:
        self.apply_rules(None)


class AuditEntry(Record):
    """One change to one record, written in the change's own transaction."""

    obj_type = "audit_entry"
    audited = False
    follows = ("account",)

    action = fields.required_text(50, editable=False)
    # Stored and shown as obj_type, which on a model is the name of its own type.
    subject_type = fields.required_text(
        50, verbose_name="type", db_column="obj_type", editable=False
    )
    obj_id = fields.exact_text(MAX_ID_LENGTH, verbose_name="record", editable=False)
    actor = fields.text(editable=False)
    source = fields.required_text(50, editable=False)
    request_id = fields.exact_text(64, verbose_name="request", editable=False)
    changes_json = fields.json_value("changes", editable=False)

    class Meta(Record.Meta):
        db_table = "audit_entry"
        verbose_name_plural = "audit entries"
        indexes = (*Record.Meta.indexes, models.Index(fields=["obj_id", "created_on"]))

    def __str__(self) -> str:
        return f"{self.action} {self.subject_type} {self.obj_id}"
