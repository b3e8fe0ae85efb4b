"""Filters by what is on a badge, for the list of badges and for that of registrants."""

from typing import Any

from django.contrib import admin
from django.db.models import Count, Q, QuerySet

from aether.console.requests import ConsoleRequest
from events.models import EventBadge

_MOST_TYPES = 30


def badge_types(event_id: str) -> list[str]:
    """Those that the event's badges print."""
    badges = EventBadge.objects.filter(event=event_id)
    pairs = badges.values_list("badge_type_override", "badge_type").annotate(Count("pk"))
    return sorted({name for override, own, _ in pairs if (name := override or own)})[:_MOST_TYPES]


def _having(request: ConsoleRequest, rows: QuerySet[Any], wanted: Q, is_met: bool = True) -> Any:
    if rows.model is not EventBadge:
        badges = EventBadge.objects.filter(wanted, event_person__isnull=False)
        if request.frame:
            badges = badges.filter(event=request.frame.record.pk)
        wanted = Q(pk__in=badges.values("event_person"))
    return rows.filter(wanted if is_met else ~wanted)


class _YetFilter(admin.SimpleListFilter):
    done: str
    condition: Q

    def lookups(self, request: Any, model_admin: Any) -> list[tuple[str, str]]:
        return [("yes", self.done), ("no", "Not yet")]

    def queryset(self, request: Any, queryset: Any) -> Any:
        if self.value() not in ("yes", "no"):
            return queryset
        return _having(request, queryset, self.condition, self.value() == "yes")


class PrintedFilter(_YetFilter):
    title = "printing"
    parameter_name = "printed"
    done = "Printed"
    condition = Q(print_count__gt=0)


class ArrivedFilter(_YetFilter):
    title = "arrival"
    parameter_name = "arrived"
    done = "Arrived"
    condition = Q(checked_in_on__isnull=False)


class TypeFilter(admin.SimpleListFilter):
    title = "type"
    parameter_name = "type"

    def lookups(self, request: Any, model_admin: Any) -> list[tuple[str, str]]:
        names = badge_types(request.frame.record.pk) if request.frame else []
        if (chosen := self.value()) and chosen not in names:
            names.append(chosen)  # a filter with no choices would not be applied
        return [(name, name) for name in names]

    def queryset(self, request: Any, queryset: Any) -> Any:
        if not (name := (self.value() or "").replace("\0", "")):
            return queryset
        not_overridden = Q(badge_type_override=None) | Q(badge_type_override="")
        wanted = Q(badge_type_override=name) | (not_overridden & Q(badge_type=name))
        return _having(request, queryset, wanted)
