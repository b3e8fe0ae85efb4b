"""Has the kernel drop a connection whose client has stopped reading, or has vanished.

ASGI cannot close a connection while bytes wait to be written to it, and Granian has no setting for
that. So the options are put on its listening socket, from which each connection inherits them.
"""

import socket
from contextlib import suppress
from pathlib import Path

_UNSENT_BYTES = 128 * 1024  # else the kernel keeps megabytes for each stalled download


def limit_stalls(port: int, seconds: int) -> None:
    """For this process's sockets on the port. Only Linux has the means."""
    if not hasattr(socket, "TCP_USER_TIMEOUT"):
        return
    for entry in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            # Borrowed, not duplicated: closing a copy of SQLite's file would drop its locks.
            found = socket.socket(fileno=int(entry.name))
            try:
                if found.family != socket.AF_UNIX and found.getsockname()[1] == port:
                    _limit(found, seconds)
            finally:
                found.detach()


def _limit(connection: socket.socket, seconds: int) -> None:
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, seconds * 1000)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NOTSENT_LOWAT, _UNSENT_BYTES)
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, True)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPIDLE, seconds)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPINTVL, max(1, seconds // 4))
