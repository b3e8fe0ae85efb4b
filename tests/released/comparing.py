"""Finds what an upgrade lost or changed. New tables, rows and columns are no loss."""

from collections.abc import Callable
from typing import NamedTuple


class Corrected(NamedTuple):
    """`to` gets a released row, as the driver reads it, and returns the column's new value."""

    table: str
    column: str
    to: Callable[[dict], object]
    why: str


class Removed(NamedTuple):
    """`where` gets a released row, and says whether it goes."""

    table: str
    where: Callable[[dict], bool]
    why: str


def expected_rows(released, changes):
    expected = {
        table: {k: dict(row) for k, row in rows.items()} for table, rows in released.items()
    }
    for change in changes:
        rows = expected.get(change.table, {})
        for key in list(rows):
            if isinstance(change, Corrected):
                rows[key][change.column] = change.to(released[change.table][key])
            elif change.where(released[change.table][key]):
                del rows[key]
    return expected


def losses(expected, found):
    return [
        f"{table} {key}: {loss}"
        for table, rows in expected.items()
        for key, row in rows.items()
        for loss in differences(row, found.get(table, {}).get(key))
    ]


def differences(expected, found):
    if found is None:
        return ["is gone"]
    return [
        f"{name} should be {value!r}, and is {repr(found[name]) if name in found else 'gone'}"
        for name, value in expected.items()
        if name not in found or value != found[name]
    ]
