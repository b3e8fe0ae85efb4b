"""Keeps long computations from holding up the short requests of the same process.

After each query, a thread waits for the interpreter's lock behind every thread that is computing,
and behind the whole of any call into C. So long work is done in pieces, and by one request at a
time. That costs it little, since only one thread can compute anyway.
"""

import threading
import time
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

T = TypeVar("T")

ROWS_AT_ONCE = 200

_TURN_SECONDS = 0.1
_PATIENCE_SECONDS = 1  # the holder may be waiting for the database, even for this very request
_turn = threading.Lock()


class _Place(threading.local):
    takes_turns = False
    has_turn = False
    next_look = 0.0


_place = _Place()


def begin_request() -> None:
    _place.takes_turns, _place.next_look = True, 0.0


def end_request() -> None:
    _place.takes_turns = False
    _give_up_turn()


def take_turn() -> None:
    """Call it between the pieces of long work. Outside a web process it does nothing."""
    if not _place.takes_turns or time.monotonic() < _place.next_look:
        return
    if _give_up_turn():
        time.sleep(0.001)  # or this thread would take it again before another has woken
    _place.has_turn = _turn.acquire(timeout=_PATIENCE_SECONDS)
    _place.next_look = time.monotonic() + (_TURN_SECONDS if _place.has_turn else _PATIENCE_SECONDS)


def in_pieces(rows: Iterable[T]) -> Iterator[list[T]]:
    """The first piece waits for nobody, so a short list never does."""
    remaining = iter(rows)
    piece = list(islice(remaining, ROWS_AT_ONCE))
    while piece:
        yield piece
        if piece := list(islice(remaining, ROWS_AT_ONCE)):
            take_turn()


def taking_turns(rows: Iterable[T]) -> Iterator[T]:
    """As `in_pieces`, for rows that may be too large to hold a piece of."""
    for count, row in enumerate(rows, 1):
        yield row
        if not count % ROWS_AT_ONCE:
            take_turn()


def _give_up_turn() -> bool:
    had_turn, _place.has_turn = _place.has_turn, False
    if had_turn:
        _turn.release()
    return had_turn
