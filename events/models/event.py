from typing import Any, ClassVar

from django.core.exceptions import ValidationError

from aether.db import fields
from aether.db.validators import validate_time_zone
from aether.tenancy.models import Record
from aether.tenancy.references import Stored, foreign_keys, pointer_target


class Scheduled(Record):
    start_datetime = fields.moment("starts")
    end_datetime = fields.moment("ends")

    class Meta(Record.Meta):
        abstract = True

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if self.start_datetime and self.end_datetime and self.end_datetime < self.start_datetime:
            raise ValidationError({"end_datetime": "Must not be before the start."})


class Event(Scheduled):
    obj_type = "event"

    name = fields.required_text()
    code = fields.text(100)
    description = fields.long_text()
    status = fields.text(50)
    timezone = fields.text(100, verbose_name="time zone", validators=[validate_time_zone])
    location_address_json = fields.json_value("address")
    contact_li_json = fields.json_value("contacts")
    attend_json = fields.json_value("how to attend")
    mod_pres_mgmt_json = fields.json_value("presentation settings")
    mod_exhibits_json = fields.json_value("exhibit settings")
    mod_badges_json = fields.json_value("badge settings")

    class Meta(Record.Meta):
        db_table = "event"


class InEvent(Record):
    """A record with an `event`, which it never leaves and inside which its references stay."""

    fixed_fields: ClassVar[tuple[str, ...]] = ("event_id",)
    # The reference that gives the event, where `event_id` may be left out.
    event_source: ClassVar[str | None] = None

    event_id: Any

    class Meta(Record.Meta):
        abstract = True

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if self.event_id is None and self.event_source:
            self.event_id = getattr(self, self.event_source).event_id
        for key in foreign_keys(type(self)):
            if stored is None or stored[key.attname] != getattr(self, key.attname):
                if key.name != "event":
                    self._require_same_event(key.attname, getattr(self, key.name))
        pointer = self.pointer
        if pointer and (
            stored is None or stored[pointer.id_field] != getattr(self, pointer.id_field)
        ):
            if named := pointer_target(pointer, self):
                self._require_same_event(pointer.id_field, named[0].objects.get(pk=named[1]))

    def _require_same_event(self, column: str, target: Any) -> None:
        its_event = target.pk if isinstance(target, Event) else getattr(target, "event_id", None)
        if its_event not in (None, self.event_id):
            raise ValidationError({column: "Belongs to another event."})
