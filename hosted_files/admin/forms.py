from typing import Any

from django import forms
from unfold import widgets

from aether.console.fields import pointer_fields
from aether.tenancy.models import Record
from aether.tenancy.references import record_models
from hosted_files.conversions import derive_now
from hosted_files.jobs import derive_later
from hosted_files.linking import add_file
from hosted_files.media.pdf import Convert
from hosted_files.media.video import TIME_FORMAT, Clip, parse_time
from hosted_files.models import HostedFile
from hosted_files.uploads import Incoming


class AttachForm(forms.Form):
    """Asks which record, if any, a new file is linked to."""

    target_label = "Link to"
    target_help = "Whoever may see that record can download the file."

    def __init__(self, staff: Any, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.staff = staff
        chosen = self.data.get("for_type") if self.is_bound else self.initial.get("for_type")
        kind, record = pointer_fields(staff, "change", self.target_label, False, chosen)
        record.help_text = self.target_help
        self.fields |= {"for_type": kind, "for_id": record}

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if values.get("for_type") and not values.get("for_id") and not self.has_error("for_id"):
            self.add_error("for_id", "Choose the record, or leave the type empty.")
        return values

    def target(self) -> Record | None:
        kind = self.cleaned_data["for_type"]
        return record_models()[kind].objects.get(pk=self.cleaned_data["for_id"]) if kind else None


class UploadForm(AttachForm):
    def save(self, file: Incoming) -> Record:
        return add_file(file.filename, file.content, self.target(), content_type=file.content_type)


class DeriveForm(AttachForm):
    name = forms.CharField(
        label="Name of the new file",
        max_length=240,
        help_text="Without the extension.",
        widget=widgets.UnfoldAdminTextInputWidget,
    )

    def save(self, source: HostedFile) -> HostedFile:
        raise NotImplementedError

    def _arguments(self) -> tuple[Record | None, str]:
        return self.target(), self.cleaned_data["name"]


class ConvertForm(DeriveForm):
    to_type = forms.ChoiceField(
        label="Format",
        choices=[("webp", "WebP (small, for websites)"), ("png", "PNG (opens everywhere)")],
        widget=widgets.UnfoldAdminSelectWidget,
    )

    def save(self, source: HostedFile) -> HostedFile:
        return derive_now(source, Convert(self.cleaned_data["to_type"]), *self._arguments())


class VideoTimeField(forms.CharField):
    def __init__(self, label: str) -> None:
        widget = widgets.UnfoldAdminTextInputWidget({"placeholder": "HH:MM:SS"})
        super().__init__(label=label, widget=widget)

    def clean(self, value: Any) -> float:
        seconds = parse_time(super().clean(value))
        if seconds is None:
            raise forms.ValidationError(TIME_FORMAT)
        return seconds


class ClipForm(DeriveForm):
    start_time = VideoTimeField("Start")
    end_time = VideoTimeField("End")
    scale_down = forms.BooleanField(
        label="Make it smaller",
        required=False,
        help_text="At most 1280 by 720 pixels.",
        widget=widgets.UnfoldBooleanSwitchWidget,
    )
    reencode = forms.BooleanField(
        label="Encode it afresh",
        required=False,
        help_text="Slower. Otherwise a few seconds from before the start can stay hidden in the "
        "file, so choose this if they are confidential.",
        widget=widgets.UnfoldBooleanSwitchWidget,
    )

    field_order = ("start_time", "end_time")

    def save(self, source: HostedFile) -> HostedFile:
        values = self.cleaned_data
        clip = Clip(
            values["start_time"], values["end_time"], values["reencode"], values["scale_down"]
        )
        return derive_later(source, clip, *self._arguments())
