from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from aether.db import fields
from aether.tenancy.models import Record, belongs_to, pointer_id, pointer_type, refers_to
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes, record_models
from events.models.attendees import EventPerson
from events.models.event import Event, InEvent, Scheduled
from hosted_files.linking import LinkKey
from hosted_files.models import JOURNAL_TYPES, HostedFile, HostedFileLink, any_journal_only
from users.models.people import Named


class EventLocation(InEvent):
    obj_type = "event_location"

    event = belongs_to(Event, "locations")
    name = fields.required_text()
    code = fields.text(100)
    description = fields.long_text()

    class Meta(Record.Meta):
        db_table = "event_location"
        verbose_name = "location"


class EventSession(InEvent, Scheduled):
    obj_type = "event_session"

    event = belongs_to(Event, "sessions", db_index=False)
    event_location = refers_to(EventLocation, "sessions", verbose_name="location")
    name = fields.required_text()
    code = fields.text(100)
    description = fields.long_text()

    class Meta(Record.Meta):
        db_table = "event_session"
        verbose_name = "session"
        indexes = (*Record.Meta.indexes, models.Index(fields=["event", "start_datetime"]))


class EventPresentation(InEvent, Scheduled):
    obj_type = "event_presentation"
    event_source = "event_session"

    event = belongs_to(Event, "presentations", blank=True)
    event_session = belongs_to(EventSession, "presentations", verbose_name="session")
    name = fields.required_text()
    code = fields.text(100)
    abstract_code = fields.text(100)
    description = fields.long_text()

    class Meta(Record.Meta):
        db_table = "event_presentation"
        verbose_name = "presentation"


class EventPresenter(InEvent, Named):
    obj_type = "event_presenter"
    event_source = "event_presentation"

    event = belongs_to(Event, "presenters", blank=True)
    event_presentation = belongs_to(EventPresentation, "presenters", verbose_name="presentation")
    event_person = refers_to(EventPerson, "presenters", verbose_name="registrant")
    code = fields.text(100)
    affiliations = fields.text(500)
    biography = fields.long_text()

    class Meta(Record.Meta):
        db_table = "event_presenter"
        verbose_name = "presenter"


class EventDevice(InEvent):
    obj_type = "event_device"

    event = belongs_to(Event, "devices")
    event_location = refers_to(EventLocation, "devices", verbose_name="location")
    name = fields.required_text()
    code = fields.text(100)
    heartbeat = fields.moment()
    status = fields.text(50)
    status_msg = fields.text(500, verbose_name="status message")
    record_status = fields.text(50, verbose_name="recording status")

    class Meta(Record.Meta):
        db_table = "event_device"
        verbose_name = "device"


class EventFile(InEvent):
    obj_type = "event_file"
    pointer = Pointer(WhenTargetGoes.CHILD)

    event = belongs_to(Event, "files")
    hosted_file = belongs_to(HostedFile, "event_files", verbose_name="file")
    for_type = pointer_type()
    for_id = pointer_id()
    filename = fields.text()
    title = fields.text()
    file_purpose = fields.text(100, verbose_name="purpose")

    _stored_file_id: str | None = None

    class Meta(Record.Meta):
        db_table = "event_file"
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))

    def __str__(self) -> str:
        is_loaded = EventFile.hosted_file.is_cached(self)  # a name is not worth a query
        return self.title or self.filename or (str(self.hosted_file) if is_loaded else "Event file")

    @property
    def is_confidential(self) -> bool:
        return any_journal_only(self.hosted_file_id, self._stored_file_id)

    @property
    def link_key(self) -> LinkKey:
        return _link_key(self.column_values())

    @property
    def linked_record(self) -> Record | None:
        """The record that this is for, else its event. None if that record is gone."""
        _, type_name, target_id = self.link_key
        return record_models()[type_name].objects.filter(pk=target_id).first()

    def link_moved_by(self, changes: Mapping[str, Any]) -> LinkKey | None:
        """Where these changes to the stored record would take its link, if it has one."""
        if self._state.adding:
            return None
        new = _link_key({**self.column_values(), **changes})
        return new if new != self.link_key and self.link_key.rows().exists() else None

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if stored is not None:
            self._stored_file_id = stored["hosted_file_id"]
            self._move_link(_link_key(stored), self.link_key)

    def after_deletion(self) -> None:
        self._release_link(self.link_key)

    def _move_link(self, old: LinkKey, new: LinkKey) -> None:
        if old == new or (link := old.rows().first()) is None:
            return
        if new.link_to_type in JOURNAL_TYPES:
            raise ValidationError({"for_type": "An event file cannot be for a journal."})
        self._release_link(old)
        if not new.rows().exists():
            HostedFileLink(account_id=self.account_id, enable=link.enable, **new._asdict()).save()

    def _release_link(self, key: LinkKey) -> None:
        """The link goes, unless shared, or those who read its record could still download."""
        file = HostedFile.objects.select_for_update().get(pk=key.hosted_file_id)
        if all(other.link_key != key for other in file.event_files.exclude(pk=self.pk)):
            for link in key.rows():
                link.delete()


def _link_key(event_file: Mapping[str, Any]) -> LinkKey:
    target = event_file["for_type"] or "event", event_file["for_id"] or event_file["event_id"]
    return LinkKey(event_file["hosted_file_id"], *target)
