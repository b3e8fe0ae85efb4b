"""The badge templates' list and form, with its live preview."""

from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any

from django.contrib import admin
from django.core.exceptions import ValidationError
from django.http import HttpResponse, HttpResponseBase
from django.views.decorators.http import require_POST

from aether.console.parts import PartsField
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible
from aether.errors import BadInput
from aether.tenancy.ids import is_id
from events.admin.badge_template_form import (
    BadgeTemplateForm,
    PreviewForm,
    TypeColorsField,
    as_logo,
    draft_file,
)
from events.admin.printing import png_response
from events.admin.tabs import Tab, event_page
from events.models import Event, EventBadgeTemplate
from events.models.badge_templates import logo_fault
from events.printing import badges
from hosted_files.linking import add_file
from hosted_files.models import HostedFile
from hosted_files.names import safe_filename
from hosted_files.storage.contents import storing

_FOR_FRONTENDS = "For your own frontend"
_TEXT = "text/plain; charset=utf-8"


@admin.register(EventBadgeTemplate)
class EventBadgeTemplateAdmin(RecordAdmin):
    form = BadgeTemplateForm
    change_form_template = "events/badge_template_form.html"
    menu_icon = "style"
    menu_position = 170
    empty_text = "A template sets the paper, logo and colours. Badges print without one too."
    list_display = ("name", "event", "stock", "is_default", "enable")
    field_groups = {
        None: ("event", "name", "is_default", "stock", "layout"),
        "Look": ("logo_file", "new_logo", "header_row_1", "header_row_2", "type_colors_json"),
        "Footer": ("footer_left", "footer_title", "footer_right"),
        "Printer": ("duplex", "offset_x_tenths_mm", "offset_y_tenths_mm"),
        _FOR_FRONTENDS: (
            "description",
            "logo_path",
            "logo_filename",
            "header_path",
            "secondary_header_path",
            "footer_path",
            "style_href",
            "badge_type_list",
        ),
    }
    folded_groups = (_FOR_FRONTENDS,)
    help_texts = {
        "is_default": "Also for badges that have no template.",
        "header_row_1": "With both rows empty, the event's name and dates are printed.",
        "logo_file": "A picture that is among your files already.",
    }

    def get_parts_fields(self, record: EventBadgeTemplate) -> Mapping[str, PartsField]:
        return {"type_colors_json": TypeColorsField(record)}

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        may_upload = request.user.has_perm("hosted_files.add_hostedfile")
        return super().get_hidden_fields(request, record) | (set() if may_upload else {"new_logo"})

    def changeform_view(self, request: ConsoleRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """Bytes are stored before the form's transaction, and go again if it saves nothing."""
        upload = request.FILES.get("new_logo")
        may_store = request.account and request.user.has_perm("hosted_files.add_hostedfile")
        with ExitStack() as held:
            if upload and may_store and not logo_fault(draft_file(upload)):
                upload.stored = held.enter_context(storing(request.account_id, upload.chunks()))  # type: ignore[attr-defined]
            return super().changeform_view(request, *args, **kwargs)

    def save_model(
        self, request: ConsoleRequest, obj: EventBadgeTemplate, form: Any, change: bool
    ) -> None:
        if upload := form.cleaned_data.get("new_logo"):
            name = safe_filename(upload.name)
            obj.logo_file = add_file(name, upload.stored, None, content_type=upload.content_type)
        super().save_model(request, obj, form, change)


@event_page(
    "badges/preview/",
    "preview_badge_template",
    tab=Tab.BADGES,
    permission="events.view_eventbadgetemplate",
)
@require_POST
def preview(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    """The template's form as it stands, drawn as a picture. It saves nothing."""
    template = EventBadgeTemplate(event=event)
    if is_id(template_id := request.POST.get("template")):
        template = event.badge_templates.filter(pk=template_id).first() or template
    colors, logo = TypeColorsField(template), None
    try:
        if "stock" in request.POST:  # else the reader may only view it, and there is no form
            form = PreviewForm(request.POST, request.FILES, instance=template)
            if not form.is_valid():
                raise BadInput(str(next(iter(form.errors.values()))[0]))
            typed = colors.widget.value_from_datadict(request.POST, {}, "type_colors_json")
            template.type_colors_json = colors.to_python(typed)
            template.logo_file = _chosen_logo(request, template)
            logo = (upload := form.cleaned_data["new_logo"]) and as_logo(upload)
        shown_type = request.POST.get("shown_type", "")[:255] or colors.parts[0].key
        return png_response(badges.preview_template(event, template, shown_type, logo))
    except ValidationError as error:
        return HttpResponse(error.messages[0], status=400, content_type=_TEXT)
    except BadInput as error:
        return HttpResponse(error.detail, status=400, content_type=_TEXT)


def _chosen_logo(request: ConsoleRequest, template: EventBadgeTemplate) -> HostedFile | None:
    file_id = request.POST.get("logo_file", template.logo_file_id)
    if not is_id(file_id) or file_id == template.logo_file_id:
        return template.logo_file if file_id else None
    if not request.user.has_perm("hosted_files.view_hostedfile"):
        return None
    return visible(HostedFile.objects.filter(pk=file_id), request.user).first()
