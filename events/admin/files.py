from copy import copy
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import Case, OuterRef, QuerySet, Subquery, TextField, When
from unfold import widgets

from aether.console.fields import RecordIdField
from aether.console.history import may_view
from aether.console.requests import ConsoleRequest
from aether.console.visibility import permitted_types
from aether.tenancy.models import Record
from events.files.attaching import attach
from events.models import (
    Event,
    EventExhibit,
    EventFile,
    EventLocation,
    EventPresentation,
    EventPresenter,
    EventSession,
)
from hosted_files.admin.forms import UploadForm
from hosted_files.admin.links import LinkingForm
from hosted_files.admin.previews import preview
from hosted_files.admin.uploading import UploadingAdmin
from hosted_files.linking import add_file
from hosted_files.uploads import Incoming

_HOLDERS: dict[type[Record], str] = {
    EventPresentation: "name",
    EventPresenter: "full_name",
    EventSession: "name",
    EventLocation: "name",
    EventExhibit: "name",
}


def _of_holder(model: type[Record], column: str) -> Subquery:
    return Subquery(model.objects.filter(pk=OuterRef("for_id")).order_by().values(column))


class EventUploadForm(UploadForm):
    target_label = "For"
    target_help = "A session, say. Whoever may see it, or else the event, can download the files."

    file_purpose = forms.CharField(
        label="Purpose",
        required=False,
        max_length=100,
        help_text="Such as slides, handout or recording.",
        widget=widgets.UnfoldAdminTextInputWidget,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields = {"event": RecordIdField(Event.objects.all(), label="Event"), **self.fields}

    def clean(self) -> dict[str, Any]:
        if not self.data.get("for_type") and not self.staff.has_perm("events.change_event"):
            self.add_error("event", "Linking a file to an event takes the right to change events.")
        return super().clean()

    def save(self, file: Incoming) -> EventFile:
        values = {name: value or None for name, value in self.cleaned_data.items()}
        event_file = EventFile(event_id=values.pop("event"), **values)
        attach(
            add_file(file.filename, file.content, None, content_type=file.content_type), event_file
        )
        return event_file


class EventFileForm(LinkingForm):
    def apply_to(self, record: Any) -> None:
        stored = copy(record)
        super().apply_to(record)
        if moved := stored.link_moved_by(record.column_values()):
            needed = {"hosted_file", moved.link_to_type}
            if not needed <= permitted_types(self.request.user, "change"):
                raise forms.ValidationError(
                    "Moving a file takes the right to change files and the record that it is for."
                )


@admin.register(EventFile)
class EventFileAdmin(UploadingAdmin):
    menu_icon = "attach_file"
    menu_position = 135
    named_after = "hosted_file"
    empty_text = "Slides, handouts and recordings, for the event or for one of its talks."
    form = EventFileForm
    upload_form = EventUploadForm
    change_form_template = "hosted_files/change_form.html"
    list_display = ("label", "file_purpose", "belongs_to", "event", "hosted_file", "created_on")
    list_filter = ("event", "enable", "hide")
    field_groups = {None: ("event", "hosted_file", "title", "filename", "file_purpose")}
    help_texts = {"filename": "The name that it is downloaded under. Left empty, the file's own."}

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[EventFile]:
        names = [
            When(for_type=model.obj_type, then=_of_holder(model, column))
            for model, column in _HOLDERS.items()
            if may_view(request.user, model)
        ]
        talk = _of_holder(EventPresenter, "event_presentation__name")
        sees_talks = may_view(request.user, EventPresentation)
        talks = [When(for_type=EventPresenter.obj_type, then=talk)] if sees_talks else []
        return (
            super()
            .get_queryset(request)
            .annotate(
                holder_name=Case(*names, output_field=TextField()),
                holders_talk=Case(*talks, output_field=TextField()),
            )
        )

    @admin.display(description="For")
    def belongs_to(self, file: EventFile) -> str | None:
        names = ", ".join(filter(None, (vars(file)["holder_name"], vars(file)["holders_talk"])))
        return f"{self.points_at(file)}: {names}" if names else self.points_at(file)

    def render_change_form(
        self, request: ConsoleRequest, context: Any, *args: Any, **kwargs: Any
    ) -> Any:
        if event_file := context.get("original"):
            # From the database: a form with errors has put its own choice on the record.
            stored = self.get_queryset(request).get(pk=event_file.pk)
            context["preview"] = preview(request, stored.hosted_file)
        return super().render_change_form(request, context, *args, **kwargs)
