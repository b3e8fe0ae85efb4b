from django.db import models

from aether.db import fields
from aether.tenancy.models import Record, belongs_to, pointer_id, pointer_type, refers_to
from aether.tenancy.references import Pointer, WhenTargetGoes, pointer_target
from events.models.attendees import EventPerson
from events.models.event import Event, InEvent, Scheduled
from hosted_files.filing import remove_link
from hosted_files.models import HostedFile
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

    class Meta(Record.Meta):
        db_table = "event_file"
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))

    def __str__(self) -> str:
        return self.title or self.filename or super().__str__()

    @property
    def linked_record(self) -> Record:
        """What the hosted file is linked to: the record that this is for, else its event."""
        if named := pointer_target(self.pointer, self):
            return named[0].objects.get(pk=named[1])
        return self.event

    def after_deletion(self) -> None:
        """The link goes too, unless shared, or the event's members could still download."""
        file = HostedFile.objects.select_for_update().get(pk=self.hosted_file_id)
        target = self.linked_record
        if all(other.linked_record != target for other in file.event_files.all()):
            remove_link(file, target)
