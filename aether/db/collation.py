"""Text comparison that ignores case and accents, with one result on both databases.

MariaDB compares with the primary weights of the Unicode Collation Algorithm 5.2. SQLite gets
the same weights as SQL functions, so that its file stays readable by any SQLite tool.
"""

import re
from functools import cache, lru_cache
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Func, Lookup
from django.db.models.expressions import Col

from aether.db.alarms import stop_if_rung
from aether.db.text_keys.declaring import SORT_KEY, has_sort_key

MARIADB_LOOSE = "utf8mb4_unicode_520_nopad_ci"
MARIADB_EXACT = "utf8mb4_nopad_bin"
LIKE_ESCAPE = "!"
_MARIADB_WEIGHTS_PER_CHARACTER = 8


class Collated(Func):
    """A text expression as the loose collation compares and sorts it."""

    template = "%(expressions)s"
    arity = 1

    def as_sqlite(self, compiler: Any, connection: Any, **extra: Any) -> Any:
        [text] = self.source_expressions
        if isinstance(text, Col) and has_sort_key(text.target):
            table = compiler.quote_name_unless_alias(text.alias)
            return f'{table}."{SORT_KEY.format(text.target.column)}"', []
        return self.as_sql(compiler, connection, template="loose_key(%(expressions)s)")


class Like(Lookup):
    """LIKE on an exact column, with `LIKE_ESCAPE` as its escape character."""

    prepare_rhs = False
    sqlite_function = "exact_like"

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return self._render(compiler, connection, f"{{}} LIKE {{}} ESCAPE '{LIKE_ESCAPE}'")

    def as_sqlite(self, compiler: Any, connection: Any) -> Any:
        return self._render(compiler, connection, f"{self.sqlite_function}({{}}, {{}})")

    def _render(self, compiler: Any, connection: Any, template: str) -> Any:
        text, text_params = self.process_lhs(compiler, connection)
        pattern, pattern_params = self.process_rhs(compiler, connection)
        return template.format(text, pattern), (*text_params, *pattern_params)


class LooseLike(Like):
    sqlite_function = "loose_like"


class LooseStart(LooseLike):
    """For a pattern whose only wildcard is a last `%`. SQLite is shown its range in an index."""

    def as_sqlite(self, compiler: Any, connection: Any) -> Any:
        like, params = super().as_sqlite(compiler, connection)
        if not (isinstance(self.lhs, Col) and has_sort_key(self.lhs.target)):
            return like, params
        key, _ = compiler.compile(Collated(self.lhs))
        pattern, its_params = self.process_rhs(compiler, connection)
        within = f"{key} >= start_key({pattern}, x'') AND {key} < start_key({pattern}, x'ffff')"
        return f"({within} AND {like})", (*its_params, *its_params, *params)


def escape_like(text: str, wildcards: str = "%_") -> str:
    for character in LIKE_ESCAPE + wildcards:
        text = text.replace(character, LIKE_ESCAPE + character)
    return text


def install_sqlite_functions(connection: BaseDatabaseWrapper, **_: Any) -> None:
    if connection.vendor == "sqlite":
        register = connection.connection.create_function
        register("loose_key", 1, loose_key, deterministic=True)
        register("start_key", 2, _start_key, deterministic=True)
        register("loose_like", 2, loose_like, deterministic=True)
        register("exact_like", 2, _exact_like, deterministic=True)


def loose_key(text: str | None) -> bytes | None:
    """Bytes that compare as MariaDB compares the text."""
    return None if text is None else text.translate(_WEIGHTS).encode("latin-1")


def loose_like(text: str | None, pattern: str) -> bool | None:
    if text is None:
        return None
    stop_if_rung()
    return _like_regex(pattern, True).fullmatch(text.translate(_STAND_INS)) is not None


def _start_key(pattern: str, ending: bytes) -> bytes:
    start = re.sub(f"{LIKE_ESCAPE}(.)", r"\1", pattern[:-1], flags=re.DOTALL)
    return start.translate(_WEIGHTS).encode("latin-1") + ending


def _exact_like(text: str | None, pattern: str) -> bool | None:
    return None if text is None else _like_regex(pattern, False).fullmatch(text) is not None


@lru_cache(maxsize=1024)
def _like_regex(pattern: str, loose: bool) -> re.Pattern[str]:
    segments = [""]
    for token in re.findall(f"{LIKE_ESCAPE}?.", pattern, re.DOTALL):
        if token == "%":
            segments.append("")
        elif token == "_":
            segments[-1] += "."
        else:
            segments[-1] += re.escape(token[-1].translate(_STAND_INS) if loose else token[-1])
    if len(segments) == 1:
        return re.compile(segments[0], re.DOTALL)
    # Atomic groups keep a pattern with many wildcards from backtracking without end.
    middle = "".join(f"(?>.*?{segment})" for segment in segments[1:-1])
    return re.compile(f"{segments[0]}{middle}.*{segments[-1]}", re.DOTALL)


@cache
def _unicode_table() -> Any:
    from pyuca.collator import Collator_5_2_0  # slow to load, and MariaDB never needs it

    return Collator_5_2_0().table


class _Weights(dict[int, str]):
    """Each code point's weights, two bytes a weight, filled in as they are met."""

    def __missing__(self, code_point: int) -> str:
        _, elements, _ = _unicode_table().find_prefix([code_point])
        if elements:
            weights = [element[0] for element in elements if element[0]]
        else:
            weights = [
                _implicit_base(code_point) + (code_point >> 15),
                code_point & 0x7FFF | 0x8000,
            ]
        packed = b"".join(w.to_bytes(2) for w in weights[:_MARIADB_WEIGHTS_PER_CHARACTER])
        self[code_point] = packed.decode("latin-1")
        return self[code_point]


def _implicit_base(code_point: int) -> int:
    if 0x4E00 <= code_point <= 0x9FA5:
        return 0xFB40
    return 0xFB80 if 0x3400 <= code_point <= 0x4DB5 else 0xFBC0


class _StandIns(dict[int, int]):
    """One character for all that weigh the same, since LIKE compares character by character."""

    def __init__(self) -> None:
        self._by_weights: dict[str, int] = {}

    def __missing__(self, code_point: int) -> int:
        self[code_point] = self._by_weights.setdefault(_WEIGHTS[code_point], code_point)
        return self[code_point]


_WEIGHTS = _Weights()
_STAND_INS = _StandIns()
