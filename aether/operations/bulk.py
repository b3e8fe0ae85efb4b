"""Many writes of one type, all or nothing, under the rules of single ones."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from aether.declarations.resources import Resource
from aether.errors import AetherError, BadInput, Forbidden
from aether.operations.writing import Writer

MAX_RECORDS = 1_000
_PARTS = ("create", "update", "delete")


def write_in_bulk(
    writer: Writer, resource: Resource, body: Any, **delete_options: Any
) -> dict[str, list[Any]]:
    """The records created and updated, and the IDs deleted. It must run in a transaction."""
    steps: dict[str, Callable[[Any], Any]] = {
        "create": writer.create,
        "update": partial(_update, writer, resource),
        "delete": partial(_delete, writer, delete_options),
    }
    items = _items(body)
    if items["create"]:
        writer.give_user_a_person()  # outside the savepoints, so that no item can undo it
    results: dict[str, list[Any]] = {part: [] for part in _PARTS}
    failures: dict[str, AetherError] = {}
    for part in _PARTS:
        for position, item in enumerate(items[part]):
            try:
                with transaction.atomic():
                    results[part].append(steps[part](item))
            except ValidationError as error:
                failures[f"{part}.{position}"] = BadInput.from_validation(error)
            except AetherError as error:
                failures[f"{part}.{position}"] = error
    if failures:
        raise _combined(failures)
    return results


def _items(body: Any) -> dict[str, list[Any]]:
    if not isinstance(body, dict):
        raise BadInput.at("body", "Must be a JSON object.")
    for part, items in body.items():
        if part not in _PARTS:
            raise BadInput.at(part, f"Unknown key. Expected {', '.join(_PARTS)}.")
        if not isinstance(items, list | None):
            raise BadInput.at(part, "Must be a list.")
    lists = {part: body.get(part) or [] for part in _PARTS}
    if sum(map(len, lists.values())) > MAX_RECORDS:
        raise BadInput.at("body", f"Exceeds the limit of {MAX_RECORDS:,} records.")
    return lists


def _update(writer: Writer, resource: Resource, item: Any) -> Any:
    names = ("id", *resource.columns["id"].aliases) if isinstance(item, dict) else ()
    for name in names:
        if isinstance(item.get(name), str):
            return writer.update(item[name], item)
    raise BadInput.at("id", "Each update is an object with the record's id.")


def _delete(writer: Writer, options: dict[str, Any], item: Any) -> str:
    if not isinstance(item, str):
        raise BadInput.at("id", "Each deletion is an ID.")
    writer.delete(item, **options)
    return item


def _combined(failures: dict[str, AetherError]) -> AetherError:
    """A refusal decides the status; otherwise the first failure does."""
    refused = [place for place, error in failures.items() if isinstance(error, Forbidden)]
    place = next(iter(refused or failures))
    details = {
        f"{where}.{field}".rstrip("."): message
        for where, error in failures.items()
        for field, message in (error.details or {"": error.detail}).items()
    }
    combined = AetherError(
        f"Nothing was written: {len(failures)} failed. {place}: {failures[place].detail}",
        details=details,
    )
    combined.status = failures[place].status
    return combined
