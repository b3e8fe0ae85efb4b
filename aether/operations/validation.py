"""Runs serializers, and reports their errors in the API's form."""

from functools import cache
from typing import Any

from rest_framework import serializers

from aether.errors import BadInput


# Refuses unknown names, where a mistyped one must not quietly fall back on a default.
class StrictSerializer(serializers.Serializer[Any]):
    noun = "key"
    read_elsewhere: tuple[str, ...] = ()

    def to_internal_value(self, data: dict[str, Any]) -> dict[str, Any]:
        if unknown := [name for name in data if name not in (*self.fields, *self.read_elsewhere)]:
            expected = f" Expected {', '.join(self.fields)}." if self.fields else ""
            raise BadInput.of(dict.fromkeys(unknown[:20], f"Unknown {self.noun}.{expected}"))
        return super().to_internal_value(data)


def validated(serializer_class: type[serializers.Serializer[Any]], data: Any) -> dict[str, Any]:
    """Only the fields present in `data`, and those with a default, are in the result."""
    if not isinstance(data, dict):
        raise BadInput.at("body", "Must be a JSON object.")
    try:
        return _instance(serializer_class).run_validation(data)
    except serializers.ValidationError as error:
        found: Any = error.detail
        raise BadInput.of({name: first_message(found[name]) for name in found}) from None


def require_together(values: dict[str, Any], type_field: str, id_field: str) -> dict[str, Any]:
    if bool(values.get(type_field)) != bool(values.get(id_field)):
        missing = id_field if values.get(type_field) else type_field
        raise BadInput.at(missing, f"{type_field} and {id_field} are given together.")
    return values


def first_message(detail: Any) -> str:
    while isinstance(detail, dict | list):
        detail = next(iter(detail.values() if isinstance(detail, dict) else detail))
    return str(detail)


@cache
def _instance(serializer_class: type[serializers.Serializer[Any]]) -> serializers.Serializer[Any]:
    # Building a serializer copies all its fields; `run_validation` keeps no state, so one serves.
    return serializer_class()
