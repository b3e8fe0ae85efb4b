"""Drops the connections that Granian would keep for ever. ASGI has no way to close one.

The kernel drops a client that stops reading or vanishes, by options that each connection inherits
from the listening socket. A sweep drops one that stays silent with no request in hand.
Only Linux has the means.
"""

import socket
import struct
import time
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from ipaddress import ip_address
from pathlib import Path
from threading import Thread
from typing import Any

from django.conf import settings

Peer = tuple[Any, ...]  # an address and a port

_UNSENT_BYTES = 128 * 1024  # else the kernel keeps megabytes for each stalled download
_KEEP_ALIVE_SECONDS = 30  # Granian's own, on which a proxy counts
_SWEEP_SECONDS = 2
_FLUSH_SECONDS = 1
_QUIET_MS = struct.Struct("44xI4xI")  # in tcp_info: since data was last sent, and last received


class Connections:
    def __init__(self) -> None:
        self._in_hand: Counter[Peer] = Counter()
        self._given_up: dict[Peer, float] = {}
        self._is_watching = False

    def watch(self, port: int) -> None:
        if self._is_watching or not hasattr(socket, "TCP_USER_TIMEOUT"):
            return
        self._is_watching = True
        _for_each_socket(port, _limit_stalls)
        Thread(target=self._keep_sweeping, args=(port,), name="connections", daemon=True).start()

    def begin_request(self, peer: Peer) -> None:
        self._in_hand[peer] += 1
        self._given_up.pop(peer, None)

    def end_request(self, peer: Peer) -> None:
        self._in_hand[peer] -= 1
        if not self._in_hand[peer]:
            del self._in_hand[peer]

    def hang_up(self, peer: Peer) -> None:
        """After a body that was given up. Granian closes most such connections, but not all."""
        if self._is_watching:
            self._given_up[peer] = time.monotonic()

    def sweep(self, port: int, silent_seconds: float) -> None:
        flushed = time.monotonic() - _FLUSH_SECONDS
        due = [peer for peer, since in self._given_up.copy().items() if since < flushed]
        given_up = {_comparable(peer) for peer in due if self._given_up.pop(peer, None)}
        in_hand = {_comparable(peer) for peer in list(self._in_hand)}

        def drop_if_done(connection: socket.socket) -> None:
            peer = _comparable(connection.getpeername())
            info = connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _QUIET_MS.size)
            allowed = _FLUSH_SECONDS / 2 if peer in given_up else silent_seconds
            if peer not in in_hand and min(_QUIET_MS.unpack(info)) >= allowed * 1000:
                connection.shutdown(socket.SHUT_RDWR)

        _for_each_socket(port, drop_if_done)

    def _keep_sweeping(self, port: int) -> None:
        limits = settings.AETHER_BODY_IDLE_SECONDS, settings.AETHER_REPLY_IDLE_SECONDS
        while True:
            time.sleep(_SWEEP_SECONDS)
            with suppress(OSError):  # out of files; the next sweep may fare better
                self.sweep(port, max(*limits, _KEEP_ALIVE_SECONDS))


def _for_each_socket(port: int, act: Callable[[socket.socket], None]) -> None:
    for entry in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            # Borrowed, not duplicated: closing a copy of SQLite's file would drop its locks.
            found = socket.socket(fileno=int(entry.name))
            try:
                is_internet = found.family in (socket.AF_INET, socket.AF_INET6)
                if is_internet and found.getsockname()[1] == port:
                    act(found)
            finally:
                found.detach()


def _limit_stalls(connection: socket.socket) -> None:
    seconds = settings.AETHER_REPLY_IDLE_SECONDS
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, seconds * 1000)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NOTSENT_LOWAT, _UNSENT_BYTES)
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, True)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPIDLE, seconds)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPINTVL, max(1, seconds // 4))


def _comparable(peer: Sequence[Any]) -> Peer:
    return ip_address(peer[0]).packed, int(peer[1])


connections = Connections()
