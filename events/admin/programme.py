from typing import Any

from django.contrib import admin
from django.http import HttpResponse

from aether.console.filters import DaysFilter
from aether.console.history import may_view
from aether.console.records import RecordAdmin, RecordTabularInline
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible
from events import models
from hosted_files.uploads import max_upload_bytes, upload_limit

_WHEN = ("start_datetime", "end_datetime")
_UPLOADS_SLIDES = (
    "hosted_files.add_hostedfile",
    "events.add_eventfile",
    "events.change_eventpresentation",
)


@admin.register(models.EventSession)
class EventSessionAdmin(RecordAdmin):
    menu_icon = "schedule"
    menu_position = 110
    empty_text = "A session is a block of time in one room. Import the programme, or add one."
    list_display = ("name", "event", "event_location", *_WHEN, "enable")
    list_filter = ("event", "event_location", ("start_datetime", DaysFilter), "enable")
    field_groups = {
        None: ("event", "name", "code", "description"),
        "When and where": (*_WHEN, "event_location"),
    }


class SpeakerInline(RecordTabularInline):
    model = models.EventPresenter
    fields = ("given_name", "family_name", "email", "affiliations")
    ordering = ("sort", "created_on")


@admin.register(models.EventPresentation)
class EventPresentationAdmin(RecordAdmin):
    menu_icon = "co_present"
    menu_position = 120
    empty_text = "A talk is part of a session. Import the programme, or add one."
    change_form_template = "events/talk.html"
    shows_related_lists = False
    list_display = ("name", "event_session", "event", "start_datetime", "enable")
    field_groups = {
        None: ("event", "event_session", "name", *_WHEN, "description"),
        "Codes": ("code", "abstract_code"),
    }
    folded_groups = ("Codes",)
    help_texts = {"event": "Left empty, it is the session's event."}

    def get_inlines(self, request: ConsoleRequest, obj: models.EventPresentation | None) -> Any:
        return [SpeakerInline] if obj else []  # a speaker takes its event from the saved talk

    def render_change_form(
        self, request: ConsoleRequest, context: Any, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        if (talk := context.get("original")) and may_view(request.user, models.EventFile):
            files = models.EventFile.objects.filter(for_type=talk.obj_type, for_id=talk.pk)
            files = visible(files, request.user).prefetch_related("hosted_file")
            context |= {
                "files": files.order_by("created_on"),
                "may_upload": request.user.has_perms(_UPLOADS_SLIDES),
                "limit": upload_limit(),
                "max_bytes": max_upload_bytes(),
            }
        return super().render_change_form(request, context, *args, **kwargs)


@admin.register(models.EventPresenter)
class EventPresenterAdmin(RecordAdmin):
    menu_icon = "record_voice_over"
    menu_position = 130
    empty_text = "Speakers come with an imported programme. You can also add them on a talk's page."
    list_display = ("person_name", "email", "affiliations", "event_presentation", "event")
    field_groups = {None: ("event", "event_presentation", "given_name", "family_name", "email")}
    help_texts = {"event": "Left empty, it is the talk's event."}


@admin.register(models.EventLocation)
class EventLocationAdmin(RecordAdmin):
    menu_icon = "meeting_room"
    menu_position = 140
    empty_text = "Rooms are where sessions take place. An imported programme adds those it names."
    list_display = ("name", "code", "event", "enable")


@admin.register(models.EventDevice)
class EventDeviceAdmin(RecordAdmin):
    menu_icon = "devices"
    menu_position = 150
    empty_text = "A device is a computer in a room that shows slides or records, and reports in."
    list_display = ("name", "event", "event_location", "status", "heartbeat", "enable")
    field_groups = {
        None: ("event", "name", "code", "event_location"),
        "As the device last reported": ("heartbeat", "status", "status_msg", "record_status"),
    }
