"""A badge template's form: a logo to upload, a colour for each type, offsets in millimetres."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from unfold import widgets

from aether.console.forms import RecordForm
from aether.console.parts import Edits, Part, PartsField
from aether.errors import BadInput
from events.admin.attendee_filters import badge_types
from events.models import Event, EventBadgeTemplate
from events.models.badge_templates import LOGO_TYPES, MAX_OFFSET_MM, logo_fault
from events.printing import badges
from events.printing.colors import color_of, validate_type_colors
from events.printing.jobs import Logo
from hosted_files.models import HostedFile
from hosted_files.names import content_type_of

_USUAL_TYPES = ("Attendee", "Speaker", "Staff")


class TypeColorsField(PartsField):
    def __init__(self, template: EventBadgeTemplate) -> None:
        stored = template.type_colors_json
        in_use = badge_types(template.event_id) if template.event_id else []
        self._types = list(dict.fromkeys([*(in_use or _USUAL_TYPES), *(stored or ())]))
        super().__init__(stored, label="Colours", validators=[validate_type_colors])
        self.widget.template_name = "events/type_colors.html"

    def split(self) -> Iterator[Part]:
        return (Part(name, name, color_of(self.stored, name).lower()) for name in self._types)

    def merge(self, edits: Edits) -> dict[str, str]:
        return {**(self.stored or {}), **edits}


class MillimetresField(forms.DecimalField):
    """For a column that holds tenths."""

    widget = widgets.UnfoldAdminDecimalFieldWidget

    def __init__(self, label: str, help_text: str) -> None:
        limits: dict[str, Any] = {"min_value": -MAX_OFFSET_MM, "max_value": MAX_OFFSET_MM}
        super().__init__(label=label, help_text=help_text, initial=0, decimal_places=1, **limits)

    def prepare_value(self, value: object) -> object:
        return Decimal(value) / 10 if isinstance(value, int) else value

    def has_changed(self, initial: object, data: object) -> bool:
        return super().has_changed(self.prepare_value(initial), data)

    def clean(self, value: object) -> int:
        return int(super().clean(value) * 10)


class LogoField(forms.FileField):
    def __init__(self) -> None:
        widget = forms.FileInput({"accept": ",".join(LOGO_TYPES)})
        hint = "PNG, JPEG, WebP, GIF or SVG, up to 5 MB."
        super().__init__(label="Upload a logo", required=False, help_text=hint, widget=widget)

    def validate(self, value: UploadedFile | None) -> None:
        if value and (fault := logo_fault(draft_file(value))):
            raise forms.ValidationError(fault)


class BadgeTemplateForm(RecordForm):
    new_logo = LogoField()
    offset_x_tenths_mm = MillimetresField("Move right (mm)", "Negative moves left.")
    offset_y_tenths_mm = MillimetresField("Move down (mm)", "Negative moves up.")

    def clean(self) -> dict[str, Any]:
        values = super().clean()
        if upload := values.get("new_logo"):
            try:  # now, and not on the morning of the event
                badges.preview_template(Event(), EventBadgeTemplate(), "", as_logo(upload))
            except BadInput:
                self.add_error("new_logo", "This picture is damaged, or is not what its name says.")
        return values


class PreviewForm(forms.ModelForm):
    """What the picture depends on, as typed so far."""

    new_logo = LogoField()

    class Meta:
        model = EventBadgeTemplate
        fields = (
            "stock",
            "layout",
            "header_row_1",
            "header_row_2",
            "footer_title",
            "footer_left",
            "footer_right",
        )


def draft_file(upload: UploadedFile) -> HostedFile:
    content_type = content_type_of(upload.name or "", upload.content_type)
    return HostedFile(content_type=content_type, size=upload.size)


def as_logo(upload: UploadedFile) -> Logo:
    return Logo(draft_file(upload).content_type, b"".join(upload.chunks()))
