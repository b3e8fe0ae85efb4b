"""The `{field}` and `{field}__{op}` query parameters.

django-filter reads each parameter's text. The value then joins the search body's conditions,
so that both spellings mean the same and run on the same read path.
"""

from functools import cache
from typing import Any

import django_filters
from django.core.exceptions import ValidationError

from aether.db.conditions import Condition
from aether.errors import BadInput
from aether.operations.search import NULL_OPERATORS, SearchParser

# django-filter's own names for the operators are taken too.
_OTHER_NAMES = {
    "": "eq",
    "exact": "eq",
    "iexact": "eq",
    "icontains": "contains",
    "istartswith": "startswith",
    "iendswith": "endswith",
    "isnull": "is_null",
}


class _ListFilter(django_filters.BaseInFilter, django_filters.CharFilter):
    pass


def parse_filter(parser: SearchParser, parameter: str, text: str) -> Condition:
    name, _, op = parameter.partition("__")
    op = _OTHER_NAMES.get(op, op)
    field = _form_field("flag" if op in NULL_OPERATORS else "list" if op == "in" else "text")
    try:
        value = field.clean(field.widget.value_from_datadict({parameter: text}, {}, parameter))
    except ValidationError as error:
        raise BadInput.at(parameter, error.messages[0]) from None
    if op in NULL_OPERATORS:
        if value is None and text:
            raise BadInput.at(parameter, "Must be true or false.")
        if value is False:
            op = NULL_OPERATORS[op == "is_null"]
    return parser.comparison(name, op, value)


@cache
def _form_field(shape: str) -> Any:
    if shape == "flag":
        return django_filters.BooleanFilter(widget=django_filters.widgets.BooleanWidget).field
    return (_ListFilter if shape == "list" else django_filters.CharFilter)(strip=False).field
