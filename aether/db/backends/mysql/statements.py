"""Has MariaDB keep a connection's usual reads parsed: parsing is a third of a lookup by key."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from cachetools import FIFOCache
from MySQLdb import DatabaseError

if TYPE_CHECKING:
    from MySQLdb.connections import Connection

MOST_KEPT = 32  # 500 connections then stay under the server's default limit
USES_BEFORE_KEEPING = 2

_LONGEST = 8_000  # each one takes the server's memory
_PLAIN_TYPES = frozenset((str, int, bool))
_FORGOTTEN = (1243, 1615)  # the server has dropped the statement, or cannot prepare it again


class KeptStatements:
    """The longest unused statement makes room for a new one."""

    def __init__(self, driver: "Connection") -> None:
        self._driver = driver
        self._names: dict[str, bytes] = {}
        self._free_names = [b"aether_%d" % number for number in range(MOST_KEPT)]
        self._uses: FIFOCache[int, int] = FIFOCache(8 * MOST_KEPT)

    def send(self, query: str, args: Sequence[object]) -> None:
        """As the driver's `query`, with the arguments filled in."""
        driver = self._driver
        literals = tuple(map(driver.literal, args))
        is_plain = args and _PLAIN_TYPES.issuperset(map(type, args))
        if is_plain and (name := self._names.pop(query, None) or self._prepare(query, len(args))):
            self._names[query] = name
            try:
                driver.query(b"EXECUTE %s USING %s" % (name, b",".join(literals)))
                return
            except DatabaseError as error:
                if error.args[0] not in _FORGOTTEN:
                    raise
                self._free_names.append(self._names.pop(query))
        driver.query(query.encode(driver.encoding) % literals)

    def _prepare(self, query: str, count: int) -> bytes | None:
        if not self._is_worth_keeping(query):
            return None
        if not self._free_names:
            self._free_names.append(self._names.pop(next(iter(self._names))))
        text = self._driver.literal(query % (("?",) * count))
        try:  # this replaces any statement of the same name
            self._driver.query(b"PREPARE %s FROM %s" % (self._free_names[-1], text))
        except DatabaseError:  # such as no room; a fault in the query shows when it is sent whole
            return None
        return self._free_names.pop()

    def _is_worth_keeping(self, query: str) -> bool:
        """Not one with a subquery, which the server rewrites for good at its first run."""
        if len(query) > _LONGEST or query.count("SELECT") > 1:
            return False
        uses = self._uses.pop(hash(query), 0)
        if uses < USES_BEFORE_KEEPING:
            self._uses[hash(query)] = uses + 1
        return uses >= USES_BEFORE_KEEPING
