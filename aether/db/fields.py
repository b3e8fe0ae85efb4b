"""Model fields whose collation does not depend on how the server was configured."""

import json
from typing import TYPE_CHECKING, Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper

from aether.db.collation import MARIADB_EXACT, MARIADB_LOOSE
from aether.db.storable import validate_json

if TYPE_CHECKING:
    _Field = models.Field[Any, Any]
else:
    _Field = object


class _Collation(_Field):
    mariadb_collation = MARIADB_LOOSE

    def db_parameters(self, connection: BaseDatabaseWrapper) -> Any:
        collation = self.mariadb_collation if connection.vendor == "mysql" else None
        return {**super().db_parameters(connection), "collation": collation}


class LooseCharField(_Collation, models.CharField):
    """Text that searches compare without regard to case or accents."""


class LooseTextField(_Collation, models.TextField):
    """Long text, compared like `LooseCharField`."""


class ExactCharField(_Collation, models.CharField):
    """Text that equals only itself: IDs, hashes and secrets."""

    mariadb_collation = MARIADB_EXACT


class CompactEncoder(json.JSONEncoder):
    """Escaping would make non-Latin text up to three times its size."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**{**options, "ensure_ascii": False, "separators": (",", ":")})


class JsonField(models.JSONField):
    default_validators = [validate_json]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **{"encoder": CompactEncoder, **options})

    def deconstruct(self) -> Any:
        name, path, args, options = super().deconstruct()
        del options["encoder"]
        return name, path, args, options


def required_text(max_length: int = 255, **options: Any) -> Any:
    return LooseCharField(max_length=max_length, **options)


def text(max_length: int = 255, **options: Any) -> Any:
    return LooseCharField(max_length=max_length, null=True, blank=True, **options)


def long_text(**options: Any) -> Any:
    return LooseTextField(null=True, blank=True, **options)


def exact_text(max_length: int = 255, **options: Any) -> Any:
    return ExactCharField(max_length=max_length, null=True, blank=True, **options)


def json_value(label: str, **options: Any) -> Any:
    return JsonField(label, null=True, blank=True, **options)


def moment(label: str | None = None, **options: Any) -> Any:
    return models.DateTimeField(label, null=True, blank=True, **options)


def flag(label: str | None = None, *, default: bool = False, **options: Any) -> Any:
    return models.BooleanField(label, default=default, **options)


def yes_no_unknown(label: str, **options: Any) -> Any:
    return models.BooleanField(label, null=True, blank=True, **options)
