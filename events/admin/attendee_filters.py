"""Filters by what is on a badge, for the list of badges and for that of registrants."""

from typing import Any, cast

from django.contrib import admin
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest

from aether.console.requests import ConsoleRequest
from events.models import EventBadge

_MOST_TYPES = 30


def badge_types(event_id: str) -> list[str]:
    """Those that the event's badges print."""
    badges = EventBadge.objects.filter(event=event_id)
    pairs = badges.values_list("badge_type_override", "badge_type").annotate(Count("pk"))
    return sorted({name for override, own, _ in pairs if (name := override or own)})[:_MOST_TYPES]


def _event_id(request: HttpRequest) -> str | None:
    frame = cast(ConsoleRequest, request).frame
    return frame.record.pk if frame else None


def _having(request: HttpRequest, rows: QuerySet[Any], wanted: Q, is_met: bool = True) -> Any:
    if rows.model is not EventBadge:
        badges = EventBadge.objects.filter(wanted, event_person__isnull=False)
        if event_id := _event_id(request):
            badges = badges.filter(event=event_id)
        wanted = Q(pk__in=badges.values("event_person"))
    return rows.filter(wanted if is_met else ~wanted)


class _YetFilter(admin.SimpleListFilter):
    done: str
    condition: Q

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("yes", self.done), ("no", "Not yet")]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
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

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        names = badge_types(event_id) if (event_id := _event_id(request)) else []
        if (chosen := self.value()) and chosen not in names:
            names.append(chosen)  # a filter with no choices would not be applied
        return [(name, name) for name in names]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if not (name := (self.value() or "").replace("\0", "")):
            return queryset
        not_overridden = Q(badge_type_override=None) | Q(badge_type_override="")
        wanted = Q(badge_type_override=name) | (not_overridden & Q(badge_type=name))
        return _having(request, queryset, wanted)


class TrackingFilter(admin.BooleanFieldListFilter):
    """For registrants. A refusal on any of their badges counts, whatever they hold themselves."""

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        by_own_answer = super().queryset(request, queryset)
        if by_own_answer is None or not self.used_parameters:
            return queryset
        refusal = Q(allow_tracking=False)
        if self.lookup_val in ("0", "False"):
            return by_own_answer | _having(request, queryset, refusal)
        return _having(request, by_own_answer, refusal, is_met=False)
