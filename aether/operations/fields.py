"""Serializer fields that refuse what DRF's own would coerce, crash on or store wrongly."""

from datetime import UTC, datetime
from typing import Any

from rest_framework import serializers

from aether.db.storable import TooManyValues, decode_json, text_fault
from aether.tenancy.ids import is_id


class Text(serializers.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**{"trim_whitespace": False, **options})
        # The check below is the same as DRF's two, at a fraction of the cost on long text.
        self.validators = [v for v in self.validators if "Prohibit" not in type(v).__name__]

    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str):
            self.fail("invalid")
        if cause := text_fault(data):
            raise serializers.ValidationError(cause)
        if not self.allow_blank and data.isspace():
            self.fail("blank")
        return data.strip() if self.trim_whitespace else data


class Id(Text):
    def run_validation(self, data: Any = serializers.empty) -> Any:
        # Forms send an empty string for "none".
        return super().run_validation(None if data == "" and self.allow_null else data)

    def to_internal_value(self, data: Any) -> str:
        if not is_id(data):
            raise serializers.ValidationError("Must be an ID of 11 to 22 characters.")
        return data


class Flag(serializers.BooleanField):
    TRUE_VALUES = {True, "true", "1"}
    FALSE_VALUES = {False, "false", "0"}
    NULL_VALUES = {None}


class Integer(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**{"min_value": -(2**63), "max_value": 2**63 - 1, **options})


class Moment(serializers.DateTimeField):
    def to_internal_value(self, value: Any) -> datetime:
        if not isinstance(value, str):
            raise serializers.ValidationError("Must be an ISO 8601 time, as text.")
        try:
            parsed = datetime.fromisoformat(value)
            moment = parsed.astimezone(UTC) if parsed.tzinfo else parsed.replace(tzinfo=UTC)
        except (ValueError, OverflowError):
            raise serializers.ValidationError("Must be an ISO 8601 time.") from None
        if moment.year < 1000:  # where MariaDB's range begins
            raise serializers.ValidationError("Must lie between the years 1000 and 9999.")
        return moment


class Json(serializers.JSONField):
    """Takes a value, or JSON text that holds one."""

    def run_validators(self, value: Any) -> None:
        if value is not None:  # the text "null"
            super().run_validators(value)

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        try:
            return decode_json(data)
        except TooManyValues as error:
            raise serializers.ValidationError(str(error)) from None
        except ValueError:
            raise serializers.ValidationError("Is text that is not valid JSON.") from None
        except RecursionError:
            raise serializers.ValidationError("Exceeds the nesting limit of 30 levels.") from None
