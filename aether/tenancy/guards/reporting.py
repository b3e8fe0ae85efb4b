"""What `setup` and `check --deploy` tell the operator about the guards."""

from collections.abc import Iterator

from django.core import checks
from django.db import DatabaseError, connection

from aether.tenancy.guards.installing import TriggersNotAllowed, install_guards, missing_guards
from aether.tenancy.guards.triggers import guarded_keys, guarded_models, points_elsewhere

_IDS_SHOWN = 5
_UNKNOWN_DATABASE = 1049


def set_up_guards() -> list[str]:
    """Install the guards if the database allows it, and return any warnings."""
    warnings = []
    try:
        install_guards(connection)
    except TriggersNotAllowed as cause:
        if missing_guards(connection):  # else a user with more rights has made them
            warnings.append(
                f"The database guards are not installed, because {cause}, then run `aether setup`"
                " again. Aether works without them, but nothing checks raw SQL."
            )
    return [*warnings, *_crossing_rows()]


def check_guards(**_: object) -> list[checks.CheckMessage]:
    try:
        tables = {trigger.table for trigger in missing_guards(connection)}
    except DatabaseError as error:
        if error.args[:1] == (_UNKNOWN_DATABASE,):  # nothing to guard yet
            return []
        return [checks.Info(f"The database guards were not checked: {error}", id="aether.I001")]
    if not tables:
        return []
    return [
        checks.Warning(
            f"The database guards are missing or outdated on {len(tables)} of"
            f" {len(guarded_models())} tables, such as {min(tables)}.",
            hint="Run `aether setup`. It makes them, or says why it cannot.",
            id="aether.W001",
        )
    ]


def _crossing_rows() -> Iterator[str]:
    """Triggers see only new writes. These rows were stored while there were none."""
    for model in guarded_models():
        table = model._meta.db_table
        for key in guarded_keys(model):
            with connection.cursor() as cursor:
                cursor.execute(
                    f"SELECT source.id, COUNT(*) OVER () FROM `{table}` source"
                    f" WHERE {points_elsewhere(model, key, 'source')}"
                    f" ORDER BY source.id LIMIT {_IDS_SHOWN}"
                )
                rows = cursor.fetchall()
            if rows:
                count, ids = rows[0][1], ", ".join(row[0] for row in rows)
                more = f" and {count - len(rows):,} more" if count > len(rows) else ""
                yield (
                    f"{table}.{key.column} points into another account in {count:,}"
                    f" {'row' if count == 1 else 'rows'}: {ids}{more}."
                    " Correct the column, or delete the row."
                )
