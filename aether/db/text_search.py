"""Finds a typed word inside a text, however either is spelled, with one result on both databases.

The loose collation ignores case and accents, but LIKE compares one character with one. What that
leaves out is in `SPELLINGS`.
"""

import re
from functools import cache
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created
from django.db.models import Expression, Lookup, Value
from django.dispatch import receiver

from aether.db.collation import LIKE_ESCAPE, MARIADB_LOOSE, escape_like, loose_key, loose_like

SPELLINGS = {
    **dict.fromkeys("\u2018\u2019\u02bb\u02bc\u00b4", "'"),
    "\u0131": "i",
    **dict.fromkeys("ßẞ", "ss"),
    **dict.fromkeys("æÆ", "ae"),
    **dict.fromkeys("œŒ", "oe"),
}

_RESPELL = str.maketrans(SPELLINGS)
# Where a folded word may meet one of those characters: wholly, or half of it at either end.
_UNCERTAIN = re.compile(r"(ss+|ae|oe)|(['i]|^[se]|[sao]$)")
_SEPARATORS = re.compile(r"[\s,\u3001\uff0c]+")


def fold(text: str) -> str:
    """The form in which text is searched: in lower case, and in ASCII where it has such a form."""
    if text.isascii():
        return text.lower()
    plain = _ascii_by_weight()
    return "".join(plain.get(loose_key(mark), mark) for mark in text.translate(_RESPELL))


def words_in(query: str) -> list[str]:
    """A comma parts words too, as in "Díaz, Ana"."""
    return list(dict.fromkeys(filter(None, _SEPARATORS.split(query)))) or query.split()


def patterns_for(word: str) -> tuple[str, str]:
    """The word's own pattern, and a rough one that fits it under every spelling."""
    folded = escape_like(fold(word))
    return f"%{folded}%", "%{}%".format(_UNCERTAIN.sub(lambda m: "%" if m[1] else "_", folded))


def respell(text: str) -> str:
    return text if SPELLINGS.keys().isdisjoint(text) else text.translate(_RESPELL)


def respelled_sql(text: str) -> str:
    for mark, spelling in SPELLINGS.items():
        literal = spelling.replace("'", "''")
        text = f"REPLACE({text}, '{mark}', '{literal}')"
    return text


class Holds(Lookup):
    """Whether a text holds a word. The two patterns are expressions for those of `patterns_for`."""

    prepare_rhs = False

    def __init__(self, text: Any, pattern: Expression, rough_pattern: Expression) -> None:
        super().__init__(text, pattern)
        self.rough_pattern = rough_pattern

    @classmethod
    def word(cls, text: Any, word: str) -> "Holds":
        pattern, rough_pattern = patterns_for(word)
        return cls(text, Value(pattern), Value(rough_pattern))

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        like = f"COLLATE {MARIADB_LOOSE} ESCAPE '{LIKE_ESCAPE}'"
        respelled = respelled_sql("{text}")
        # Respelling costs thrice the comparison, so few rows may get as far as that.
        return self._render(
            compiler,
            f"({{text}} LIKE {{rough}} {like} AND ({{text}} LIKE {{pattern}} {like}"
            " OR LENGTH({text}) > CHAR_LENGTH({text})"
            f" AND {respelled} LIKE {{pattern}} {like}))",
        )

    def as_sqlite(self, compiler: Any, connection: Any) -> Any:
        # SQLite's own LIKE is right for ASCII, and far quicker than a call into Python.
        return self._render(
            compiler,
            "CASE WHEN length({text}) < length(CAST({text} AS BLOB))"
            " THEN holds_word({text}, {pattern})"
            f" ELSE {{text}} LIKE {{pattern}} ESCAPE '{LIKE_ESCAPE}' END",
        )

    def _render(self, compiler: Any, template: str) -> tuple[str, list[Any]]:
        parts = {"text": self.lhs, "pattern": self.rhs, "rough": self.rough_pattern}
        compiled = {name: compiler.compile(part) for name, part in parts.items()}
        params = [p for name in re.findall(r"{(\w+)}", template) for p in compiled[name][1]]
        return template.format(**{name: sql for name, (sql, _) in compiled.items()}), params


@receiver(connection_created)
def _install_sqlite_function(connection: BaseDatabaseWrapper, **_: Any) -> None:
    if connection.vendor == "sqlite":
        connection.connection.create_function("holds_word", 2, _holds_word, deterministic=True)


def _holds_word(text: str, pattern: str) -> bool | None:
    respelled = respell(text)
    return loose_like(text, pattern) or (respelled != text and loose_like(respelled, pattern))


@cache
def _ascii_by_weight() -> dict[bytes | None, str]:
    return {loose_key(mark): mark.lower() for mark in map(chr, range(32, 127))}
