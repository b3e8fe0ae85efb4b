"""Exhibits, with their export links and access switch."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.db.models import Func, IntegerField, OuterRef, QuerySet, Subquery
from django.http import FileResponse, Http404, HttpResponseBase
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import path, reverse
from django.utils.html import format_html, format_html_join
from django.views.decorators.http import require_POST
from unfold.decorators import action
from unfold.widgets import SWITCH_CLASSES

from aether.console.fields import StructuredTextField
from aether.console.forms import RecordForm
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from events.admin.scan_links import MAKES_EXHIBIT_LINKS
from events.leads.downloads import leads_response
from events.leads.formats import CSV, SPREADSHEETS, XLSX
from events.leads.question_lines import HOW_TO_WRITE, Stored, edited, read_line, write_line
from events.models import EventExhibit, EventExhibitTracking

_QUESTIONS = "leads_custom_questions_json"
_SWITCH = " ".join(SWITCH_CLASSES)


class QuestionsField(StructuredTextField):
    def write(self, value: list[Stored]) -> str:
        return "\n".join(map(write_line, value))

    def read(self, text: str) -> list[Stored]:
        return [read_line(line) for line in text.splitlines() if line.strip()]


class ExhibitForm(RecordForm):
    class Meta:
        field_classes = {_QUESTIONS: QuestionsField}

    def clean_leads_custom_questions_json(self) -> list[Stored] | None:
        stored = {item["code"]: item for item in self.initial.get(_QUESTIONS) or ()}
        typed = self.cleaned_data[_QUESTIONS]
        return typed and [edited(stored.get(item["code"]), item) for item in typed]


@admin.register(EventExhibit)
class EventExhibitAdmin(RecordAdmin):
    empty_text = "An exhibit is an exhibitor's stand. It can scan badges to collect leads."
    menu_icon = "storefront"
    menu_position = 40
    form = ExhibitForm
    list_filter = ("event", "leads_api_access", "enable")
    field_groups = {
        None: ("event", "name", "code", "description"),
        "Leads": ("leads_api_access", _QUESTIONS),
    }
    help_texts = {_QUESTIONS: HOW_TO_WRITE}
    not_exported = ("access_switch", "export_links", "scanner_link")
    actions_detail = ("export_csv", "export_xlsx")

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        leads = EventExhibitTracking.objects.filter(event_exhibit=OuterRef("pk")).order_by()
        count = leads.values_list(Func(template="COUNT(*)", output_field=IntegerField()))
        return super().get_queryset(request).annotate(lead_count=Subquery(count))

    def get_list_display(self, request: ConsoleRequest) -> Any:
        access = "access_switch" if self.has_change_permission(request) else "leads_api_access"
        leads = ("lead_count", "export_links") if self.has_export_permission(request) else ()
        link = ("scanner_link",) if request.user.has_perms(MAKES_EXHIBIT_LINKS) else ()
        return ("name", "event", access, *leads, *link)

    def get_urls(self) -> Any:
        view = self.admin_site.admin_view(require_POST(self.switch_access))
        name = "events_eventexhibit_switch_access"
        return [path("<object_id>/leads-access/", view, name=name), *super().get_urls()]

    def switch_access(self, request: ConsoleRequest, object_id: str) -> HttpResponseBase:
        if not self.has_change_permission(request):
            raise PermissionDenied
        exhibit = self._find(request, object_id)
        exhibit.leads_api_access = f"open_{exhibit.pk}" in request.POST
        exhibit.save(update_fields=["leads_api_access"])
        state = "on" if exhibit.leads_api_access else "off"
        self.message_user(request, f"Leads API access is {state} for {exhibit}.", messages.SUCCESS)
        return redirect(f"{self.url('changelist')}?{request.GET.urlencode()}")

    @admin.display(description="Leads API access", ordering="leads_api_access")
    def access_switch(self, exhibit: EventExhibit) -> str:
        context = {"exhibit": exhibit, "url": self.url("switch_access", exhibit.pk)}
        return render_to_string("events/leads_switch.html", {**context, "classes": _SWITCH})

    def has_export_permission(self, request: ConsoleRequest, object_id: Any = None) -> bool:
        leads = self.admin_site.get_model_admin(EventExhibitTracking)
        return self.has_view_permission(request) and leads.has_view_permission(request)

    @admin.display(description="Leads", ordering="lead_count")
    def lead_count(self, exhibit: Any) -> str:
        leads = self.admin_site.get_model_admin(EventExhibitTracking).url("changelist")
        link = '<a class="console-link" href="{}?event_exhibit__id__exact={}">{}</a>'
        return format_html(link, leads, exhibit.pk, f"{exhibit.lead_count:,}")

    @admin.display(description="Scanner")
    def scanner_link(self, exhibit: EventExhibit) -> str:
        url = reverse("admin:exhibit_links", args=[exhibit.event_id])
        return format_html(
            '<a class="console-link" href="{}?exhibit={}">Make a link</a>', url, exhibit.pk
        )

    @admin.display(description="Export leads")
    def export_links(self, exhibit: EventExhibit) -> str:
        links = ((self.url(f"export_{name}", exhibit.pk), name.upper()) for name in SPREADSHEETS)
        return format_html_join(" ", '<a class="console-chip" href="{}">{}</a>', links)

    @action(description="CSV", icon="download", permissions=["export"])
    def export_csv(self, request: ConsoleRequest, object_id: str) -> FileResponse:
        return leads_response(self._find(request, object_id), CSV)

    @action(description="XLSX", icon="download", permissions=["export"])
    def export_xlsx(self, request: ConsoleRequest, object_id: str) -> FileResponse:
        return leads_response(self._find(request, object_id), XLSX)

    def _find(self, request: ConsoleRequest, object_id: str) -> EventExhibit:
        exhibit = self.get_object(request, unquote(object_id))
        if exhibit is None:
            raise Http404
        return exhibit
