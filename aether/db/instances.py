"""Makes model instances for bulk work, in a fifth of the time that `Model.__init__` takes.

Like `bulk_create`, it sends no signal: here `pre_init` and `post_init`.
"""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS
from django.db.models import Model
from django.db.models.base import ModelState

M = TypeVar("M", bound=Model)


class _Defaults(NamedTuple):
    constant: dict[str, Any]
    made: list[tuple[str, Callable[[], Any]]]


def new_instance(model: type[M], **values: object) -> M:
    """As `model(**values)`."""
    defaults, instance = _defaults_of(model), model.__new__(model)
    instance.__dict__ = defaults.constant | {name: make() for name, make in defaults.made}
    instance._state = ModelState()
    for name, value in values.items():
        setattr(instance, name, value)
    return instance


def stored_instance(model: type[M], row: Iterable[Any]) -> M:
    """As `model.from_db`, for a row with every column."""
    instance = model.__new__(model)
    instance.__dict__ = dict(zip(_defaults_of(model).constant, row, strict=True))
    instance._state = ModelState()
    instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS
    return instance


@cache
def _defaults_of(model: type[Model]) -> _Defaults:
    fields = model._meta.concrete_fields
    made = [field for field in fields if field.has_default() and callable(field.default)]
    return _Defaults(
        {field.attname: None if field in made else field.get_default() for field in fields},
        [(field.attname, field.default) for field in made],
    )
