from typing import Any

from unfold.contrib.filters.admin import AutocompleteSelectFilter
from unfold.contrib.filters.forms import AutocompleteDropdownForm

from aether.console.visibility import visible


class _RelatedForm(AutocompleteDropdownForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            field.queryset = visible(field.queryset)


class RelatedFilter(AutocompleteSelectFilter):
    """Filters by a related record, found by typing. Django's own loads the whole table."""

    form_class = _RelatedForm
