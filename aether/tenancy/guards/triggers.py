"""The SQL of the guards: one trigger for each kind of write to each tenant table."""

from collections.abc import Iterator
from functools import cache
from hashlib import sha256
from typing import TYPE_CHECKING, NamedTuple

from django.apps import apps
from django.db.models import ForeignKey

from aether.tenancy.references import foreign_keys

if TYPE_CHECKING:
    from aether.tenancy.models import TenantModel

NAME_PREFIX = "aether_guard_"
MESSAGE_PREFIX = "Guard: "

# Triggers read the account that may be written from one of these; NULL allows every account.
MARIADB_SCOPE_VARIABLE = "@aether_scope"
# SQLite has no variables, and a trigger that called a function of ours would stop every other
# program from writing. So we override a built-in one, which gives those programs NULL.
SQLITE_SCOPE_FUNCTION = "sqlite_compileoption_get"
MARIADB_CHECKED_VARIABLE = "@aether_keys_checked"  # see `bulk`


class Trigger(NamedTuple):
    name: str  # ends in a digest of the definition, so an outdated trigger has another name
    table: str
    definition: str


class _Dialect(NamedTuple):
    scope: str
    differs: str
    refusal: str
    unless_checked: str
    only_if: str

    def refuse(self, condition: str, message: str) -> str:
        text = f"{MESSAGE_PREFIX}{message}"[:_MAX_MESSAGE_LENGTH]
        return self.refusal.format(condition=condition, message=text)


_DIALECTS = {
    "mysql": _Dialect(
        scope=f"BINARY {MARIADB_SCOPE_VARIABLE}",
        differs="NOT (NEW.`{column}` <=> OLD.`{column}`)",
        refusal="IF {condition} THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT='{message}'; END IF;",
        unless_checked=f"IF {MARIADB_CHECKED_VARIABLE} IS NOT TRUE THEN {{statements}} END IF;",
        only_if="IF {condition} THEN {statements} END IF;",
    ),
    "sqlite": _Dialect(
        scope=f"{SQLITE_SCOPE_FUNCTION}(-1)",
        differs="NEW.`{column}` IS NOT OLD.`{column}`",
        refusal="SELECT RAISE(ABORT, '{message}') WHERE {condition};",
        unless_checked="{statements}",
        only_if="{statements}",
    ),
}
_MAX_NAME_LENGTH = 64
_MAX_MESSAGE_LENGTH = 128

Model = type["TenantModel"]


def guarded_models() -> list[Model]:
    return [
        model  # type: ignore[misc]
        for model in apps.get_models()
        if hasattr(model, "account_column") and model._meta.managed and not model._meta.proxy
    ]


def guarded_keys(model: Model) -> list[ForeignKey]:
    return [key for key in foreign_keys(model) if hasattr(key.related_model, "account_column")]


def points_elsewhere(model: Model, key: ForeignKey, row: str) -> str:
    """SQL for: `key` of `row` names another account's row. A missing row is the key's own job."""
    target: Model = key.related_model  # type: ignore[assignment]
    return (
        f"(SELECT target.`{target.account_column}` FROM `{target._meta.db_table}` target"
        f" WHERE target.`{key.target_field.column}` = {row}.`{key.column}`)"
        f" <> {_account(model, row)}"
    )


@cache
def wanted_triggers(vendor: str) -> list[Trigger]:
    writes = {"INSERT": _on_insert, "UPDATE": _on_update, "DELETE": _on_delete}
    return [
        _trigger(model, write, " ".join(statements(model, _DIALECTS[vendor])))
        for model in guarded_models()
        for write, statements in writes.items()
    ]


def crossing_message(model: Model, key: ForeignKey) -> str:
    return f"{model._meta.db_table}.{key.column} cannot point into another account"


def _trigger(model: Model, write: str, body: str) -> Trigger:
    table = model._meta.db_table
    # BEFORE, so that a write which is also a duplicate is not reported as a mere conflict.
    definition = f"BEFORE {write} ON `{table}` FOR EACH ROW BEGIN {body} END"
    suffix = f"_{write.lower()}_{sha256(definition.encode()).hexdigest()[:8]}"
    name = f"{NAME_PREFIX}{table}"[: _MAX_NAME_LENGTH - len(suffix)] + suffix
    return Trigger(name, table, definition)


def _on_insert(model: Model, dialect: _Dialect) -> Iterator[str]:
    yield _keep_to_scope(model, dialect, "NEW")
    keys = [
        _keep_key_inside(model, dialect, key, when=f"NEW.`{key.column}` IS NOT NULL")
        for key in guarded_keys(model)
    ]
    if keys:
        yield dialect.unless_checked.format(statements=" ".join(keys))


def _on_update(model: Model, dialect: _Dialect) -> Iterator[str]:
    moved = dialect.differs.format(column=model.account_column)
    changes = {key: dialect.differs.format(column=key.column) for key in guarded_keys(model)}
    checks = [
        dialect.refuse(moved, f"a row of {model._meta.db_table} cannot change account"),
        _keep_to_scope(model, dialect, "OLD"),
        # A row that was stored with a bad key can still be edited, and so repaired.
        *(_keep_key_inside(model, dialect, key, when) for key, when in changes.items()),
    ]
    # MariaDB opens the tables of each check that it comes to, so most rows must come to none.
    is_suspect = " OR ".join([moved, _is_outside(model, dialect, "OLD"), *changes.values()])
    yield dialect.only_if.format(condition=is_suspect, statements=" ".join(checks))


def _on_delete(model: Model, dialect: _Dialect) -> Iterator[str]:
    yield _keep_to_scope(model, dialect, "OLD")


def _keep_to_scope(model: Model, dialect: _Dialect, row: str) -> str:
    message = f"this scope cannot write that row of {model._meta.db_table}"
    return dialect.refuse(_is_outside(model, dialect, row), message)


def _is_outside(model: Model, dialect: _Dialect, row: str) -> str:
    return f"{dialect.scope} <> {_account(model, row)}"


def _keep_key_inside(model: Model, dialect: _Dialect, key: ForeignKey, when: str) -> str:
    crossing = f"{when} AND {points_elsewhere(model, key, 'NEW')}"
    return dialect.refuse(crossing, crossing_message(model, key))


def _account(model: Model, row: str) -> str:
    """Global lookups and platform keys have no account, and NULL would differ from nothing."""
    column = f"{row}.`{model.account_column}`"
    nullable = model._meta.get_field(model.account_column).null
    return f"COALESCE({column}, '(global)')" if nullable else column
