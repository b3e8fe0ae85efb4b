"""What staff do to many badges at once, from the list of badges or that of attendees."""

from collections import Counter
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpResponse
from unfold import widgets

from aether.console.bulk import ask, change_all, counted
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput
from aether.tenancy.references import batches
from events.admin.attendee_filters import badge_types
from events.check_in.admitting import Result, check_in
from events.models import Event, EventBadge, EventBadgeTemplate
from events.printing import badges as printing
from events.registrants.badge_rules import BadgeRules

_MOST_CHECKED_IN = 2_000


class TypeForm(forms.Form):
    badge_type = forms.CharField(
        label="Type",
        required=False,
        max_length=255,
        widget=widgets.UnfoldAdminTextInputWidget,
    )

    def __init__(self, data: Any, event: Event) -> None:
        super().__init__(data)
        in_use = ", ".join(badge_types(event.pk)) or "none"
        self.fields["badge_type"].help_text = (
            f"In use: {in_use}. A later import leaves it as you set it. "
            "Leave it empty to go back to the imported ticket."
        )


class TemplateForm(forms.Form):
    def __init__(self, data: Any, event: Event) -> None:
        super().__init__(data)
        self.fields["template"] = forms.ModelChoiceField(
            EventBadgeTemplate.objects.filter(event=event).order_by("name"),
            required=False,
            empty_label="The event's default",
            widget=widgets.UnfoldAdminSelectWidget,
        )


class BadgeActionsAdmin(RecordAdmin):
    actions = ("set_type", "set_template", "print_selected", "check_in_selected")

    def has_badges_permission(self, request: ConsoleRequest) -> bool:
        return request.user.has_perm("events.change_eventbadge")

    def has_templates_permission(self, request: ConsoleRequest) -> bool:
        return request.user.has_perms(
            ["events.change_eventbadge", "events.view_eventbadgetemplate"]
        )

    def has_door_permission(self, request: ConsoleRequest) -> bool:
        return request.user.has_perms(["events.view_eventbadge", "events.add_eventcheckin"])

    def set_enabled(self, request: ConsoleRequest, rows: QuerySet[Any], is_on: bool) -> int:
        """The door asks the badge, so an attendee's badges follow them."""
        if rows.model is EventBadge:
            return change_all(rows, {"enable": is_on})
        if not self.has_badges_permission(request):
            messages.warning(request, "Their badges stay as they are: you may not change badges.")
            return change_all(rows, {"enable": is_on})

        @atomic_with_retry
        def with_badges() -> int:
            change_all(_badges_of(rows), {"enable": is_on})
            return change_all(rows, {"enable": is_on})

        return with_badges()

    @admin.action(description="Set badge type", permissions=["badges"])
    def set_type(self, request: ConsoleRequest, rows: QuerySet[Any]) -> HttpResponse | None:
        event, badges = _selected(rows)
        form = TypeForm(request.POST if "apply" in request.POST else None, event)
        if not form.is_valid():
            return ask(request, f"Set the type of {_count(badges)}", form, "Set type")
        count = _set_type(event, badges, form.cleaned_data["badge_type"] or None)
        messages.success(request, f"Changed the type of {counted(count, EventBadge)}.")
        return None

    @admin.action(description="Set badge template", permissions=["templates"])
    def set_template(self, request: ConsoleRequest, rows: QuerySet[Any]) -> HttpResponse | None:
        event, badges = _selected(rows)
        form = TemplateForm(request.POST if "apply" in request.POST else None, event)
        if not form.is_valid():
            return ask(request, f"Set the template of {_count(badges)}", form, "Set template")
        template = form.cleaned_data["template"]
        count = change_all(badges, {"event_badge_template_id": template and template.pk})
        messages.success(request, f"Changed the template of {counted(count, EventBadge)}.")
        return None

    @admin.action(description="Print badges", permissions=["badges"])
    def print_selected(self, request: ConsoleRequest, rows: QuerySet[Any]) -> HttpResponse:
        event, badges = _selected(rows)
        ids = badges.filter(enable=True).values_list("pk", flat=True)[: printing.MAX_BADGES + 1]
        if not ids:
            raise BadInput("These badges are disabled, so there is nothing to print.")
        chosen = printing.badges_to_print(event, printing.with_ids(ids))
        return printing.pdf_response(printing.print_badges(event, chosen))

    @admin.action(description="Check in", permissions=["door"])
    def check_in_selected(self, request: ConsoleRequest, rows: QuerySet[Any]) -> None:
        event, badges = _selected(rows)
        ids = sorted(badges.values_list("pk", flat=True)[: _MOST_CHECKED_IN + 1])
        if len(ids) > _MOST_CHECKED_IN:
            raise BadInput(f"At most {_MOST_CHECKED_IN:,} are checked in at a time. Choose fewer.")
        # One at a time, so that the doors never wait for all of them.
        results = Counter(check_in(event, badge_id=pk, device="Console").result for pk in ids)
        parts = [f"Checked in {counted(results[Result.OK], EventBadge)}."]
        if count := results[Result.ALREADY_IN]:
            parts.append(f"Already in: {count:,}.")
        if count := results[Result.DISABLED]:
            parts.append(f"Disabled, and not let in: {count:,}.")
        messages.success(request, " ".join(parts))


@atomic_with_retry
def _set_type(event: Event, badges: QuerySet[EventBadge], name: str | None) -> int:
    """As an override, which imports leave alone. The code follows, as it does for a ticket."""
    rules = BadgeRules(event)
    tickets = dict(badges.values_list("pk", "badge_type"))
    by_code: dict[str | None, list[str]] = {}
    for pk, ticket in tickets.items():
        by_code.setdefault(rules.code_for(name or ticket), []).append(pk)
    return sum(
        change_all(
            EventBadge.objects.filter(pk__in=batch),
            {"badge_type_override": name, "badge_type_code": code},
        )
        for code, ids in by_code.items()
        for batch in batches(ids)
    )


def _badges_of(rows: QuerySet[Any]) -> QuerySet[EventBadge]:
    if rows.model is EventBadge:
        return rows
    return EventBadge.objects.filter(event_person__in=rows.order_by().values("pk"))


def _selected(rows: QuerySet[Any]) -> tuple[Event, QuerySet[EventBadge]]:
    badges = _badges_of(rows)
    events = list(badges.order_by().values_list("event", flat=True).distinct()[:2])
    if len(events) != 1:
        cause = "they are of several events" if events else "none of them has a badge"
        raise BadInput(f"Nothing was done: {cause}.")
    return Event.objects.get(pk=events[0]), badges


def _count(badges: QuerySet[EventBadge]) -> str:
    return counted(badges.count(), EventBadge)
