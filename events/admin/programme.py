from django.contrib import admin

from aether.console.filters import DaysFilter
from aether.console.records import RecordAdmin
from events import models

_WHEN = ("start_datetime", "end_datetime")


@admin.register(models.EventSession)
class EventSessionAdmin(RecordAdmin):
    menu_icon = "schedule"
    menu_position = 110
    list_display = ("name", "event", "event_location", *_WHEN, "enable")
    list_filter = ("event", "event_location", ("start_datetime", DaysFilter), "enable")
    field_groups = {
        None: ("event", "name", "code", "description"),
        "When and where": (*_WHEN, "event_location"),
    }


@admin.register(models.EventPresentation)
class EventPresentationAdmin(RecordAdmin):
    menu_icon = "co_present"
    menu_position = 120
    list_display = ("name", "event_session", "event", "start_datetime", "enable")
    field_groups = {None: ("event", "event_session", "name"), "When": _WHEN}
    help_texts = {"event": "Left empty, it is the session's event."}


@admin.register(models.EventPresenter)
class EventPresenterAdmin(RecordAdmin):
    menu_icon = "record_voice_over"
    menu_position = 130
    list_display = ("person_name", "email", "affiliations", "event_presentation", "event")
    field_groups = {None: ("event", "event_presentation", "given_name", "family_name", "email")}
    help_texts = {"event": "Left empty, it is the presentation's event."}


@admin.register(models.EventLocation)
class EventLocationAdmin(RecordAdmin):
    menu_icon = "meeting_room"
    menu_position = 140
    list_display = ("name", "code", "event", "enable")


@admin.register(models.EventDevice)
class EventDeviceAdmin(RecordAdmin):
    menu_icon = "devices"
    menu_position = 150
    list_display = ("name", "event", "event_location", "status", "heartbeat", "enable")
    field_groups = {
        None: ("event", "name", "code", "event_location"),
        "As the device last reported": ("heartbeat", "status", "status_msg", "record_status"),
    }
