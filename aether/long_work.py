"""Keeps long computations from holding up the short requests of the same process.

After each query, a thread waits for the interpreter's lock behind every thread that is computing,
and behind the whole of any call into C. So long work is done in pieces, and by one request at a
time. That costs it little, since only one thread can compute anyway. Between pieces it pauses for
requests that have just begun.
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
_SHORT_SECONDS = 0.1  # a request counts as short for this long, unless it does long work
_PAUSE_SECONDS = 0.03
_turn = threading.Lock()
_short_until: dict[int, float] = {}  # by thread


class _Place(threading.local):
    takes_turns = False
    has_turn = False
    next_look = 0.0
    next_pause = 0.0


_place = _Place()


def begin_request() -> None:
    _place.takes_turns, _place.next_look = True, 0.0
    _short_until[threading.get_ident()] = time.monotonic() + _SHORT_SECONDS


def end_request() -> None:
    _place.takes_turns = False
    _short_until.pop(threading.get_ident(), None)
    _give_up_turn()


def give_way() -> None:
    """Pauses while short requests run, for at most half of the time, so that long work ends."""
    if not _place.takes_turns:
        return
    _short_until.pop(threading.get_ident(), None)
    began = now = time.monotonic()
    if not _short_until or now < _place.next_pause:
        return
    while now < min(began + _PAUSE_SECONDS, max(_short_until.copy().values(), default=0)):
        time.sleep(0.002)
        now = time.monotonic()
    _place.next_pause = now + (now - began)


def take_turn() -> None:
    """Call it between the pieces of long work. Outside a web process it does nothing."""
    give_way()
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
