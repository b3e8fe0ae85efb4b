"""Placeholders for values that a statement is given when it runs, not when it is built."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from django.db.models import Expression, Field


@dataclass(frozen=True, slots=True)
class Slot:
    name: Hashable


class Param(Expression):
    """Stands for one value, or a list of them, that is given when the query runs."""

    def __init__(self, *names: Hashable, loose: bool = False) -> None:
        super().__init__(output_field=Field())
        self.names = names
        self.loose = loose

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        placeholder = "loose_key(%s)" if self.loose and connection.vendor == "sqlite" else "%s"
        return ", ".join([placeholder] * len(self.names)), [Slot(name) for name in self.names]
