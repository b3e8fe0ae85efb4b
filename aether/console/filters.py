from datetime import date, datetime, time
from typing import Any

from django import forms
from django.contrib.admin.options import IncorrectLookupParameters
from django.utils import timezone
from unfold.contrib.filters.admin import AutocompleteSelectFilter, RangeDateFilter
from unfold.contrib.filters.forms import AutocompleteDropdownForm

from aether.console.moments import DayInput
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible


class _RelatedForm(AutocompleteDropdownForm):
    def __init__(self, request: ConsoleRequest, *args: Any, **kwargs: Any) -> None:
        super().__init__(request, *args, **kwargs)
        for field in self.fields.values():
            field.queryset = visible(field.queryset, request.user)


class RelatedFilter(AutocompleteSelectFilter):
    """Filters by a related record, found by typing. Django's own loads the whole table."""

    form_class = _RelatedForm


class _DaysForm(forms.Form):
    def __init__(self, name: str, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for end, label in (("from", "First day"), ("to", "Last day")):
            self.fields[f"{name}_{end}"] = forms.DateField(required=False, widget=DayInput(label))


class DaysFilter(RangeDateFilter):
    """From one day to another, both whole, in the page's time zone."""

    form_class = _DaysForm

    def queryset(self, request: ConsoleRequest, queryset: Any) -> Any:
        for end, operator, hour in (("from", "gte", time.min), ("to", "lte", time.max)):
            if typed := self.used_parameters.get(f"{self.parameter_name}_{end}"):
                try:
                    day = date.fromisoformat(str(typed))
                except ValueError:
                    raise IncorrectLookupParameters from None
                moment = datetime.combine(day, hour, timezone.get_current_timezone())
                queryset = queryset.filter(**{f"{self.parameter_name}__{operator}": moment})
        return queryset
