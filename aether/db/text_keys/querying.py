"""The SQL that reads the keys."""

import re
from functools import cache
from sqlite3 import Connection
from typing import Any

from django.db.models import Lookup, QuerySet
from django.db.models.sql.datastructures import BaseTable

from aether.db.collation import MARIADB_LOOSE, loose_key
from aether.db.text_keys.declaring import (
    LONGEST_ON_MARIADB,
    SEARCH_INDEX,
    SEARCH_KEY,
    SORT_KEY,
    keyed_tables,
)
from aether.db.text_search import SPELLINGS

_SORT_KEY_IN_SQL = re.compile(r'("\w+"|\w+)\."{}"'.format(SORT_KEY.format(r"(\w+)")))
_END_OF_SORT_KEY = SORT_KEY.format("") + '"'


class MayHold(Lookup):
    """False only if no searched text holds the folded word. The left side is any column."""

    prepare_rhs = False

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        key = f"{compiler.quote_name_unless_alias(self.lhs.alias)}.{SEARCH_KEY}"
        word, params = compiler.compile(self.rhs)
        if connection.vendor == "sqlite":
            is_unsure, wanted = f"{key} IS NULL", f"loose_key({word})"
        else:
            is_unsure = f"LENGTH({key}) = {LONGEST_ON_MARIADB}"
            wanted = f"WEIGHT_STRING(CONVERT({word} USING utf8mb4) COLLATE {MARIADB_LOOSE})"
        return f"({is_unsure} OR INSTR({key}, {wanted}) > 0)", params


def can_rule_out(folded_word: str) -> bool:
    """Not if it has a twin of a respelled mark, which matches that mark as it is stored."""
    return folded_word.isascii() or _respelled_weights().isdisjoint(map(loose_key, folded_word))


def use_search_index(rows: QuerySet[Any, Any]) -> None:
    """Neither database sees that this index, being wider, spares it from reading the rows."""
    table = rows.model._meta.db_table
    rows.query.alias_map[table] = _ThroughSearchIndex(table, table)


class _ThroughSearchIndex(BaseTable):
    def as_sql(self, compiler: Any, connection: Any) -> Any:
        sql, params = super().as_sql(compiler, connection)
        hint = "INDEXED BY {}" if connection.vendor == "sqlite" else "FORCE INDEX ({})"
        return f"{sql} {hint.format(SEARCH_INDEX.format(self.table_name))}", params


def without_missing_keys(query: str, database: Connection) -> str:
    """For SQLite: the query as it is, unless another program has left a row without its keys."""
    if _END_OF_SORT_KEY in query and any(
        database.execute(f"SELECT 1 FROM {table} WHERE {SEARCH_KEY} IS NULL LIMIT 1").fetchall()
        for table in keyed_tables()
    ):
        return _SORT_KEY_IN_SQL.sub(r'loose_key(\1."\2")', query)
    return query


@cache
def _respelled_weights() -> set[bytes | None]:
    return set(map(loose_key, SPELLINGS))
