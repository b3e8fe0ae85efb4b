"""One open socket: what waits to go to it, how much it may send, and how it ends."""

import asyncio
import time
from collections import deque
from enum import IntEnum

from aether.serving.environ import Send
from live.sockets.admission import Admission, Joining

MESSAGES_A_SECOND = 20
BURST = 100
_BYTES_A_MESSAGE = 8 * 1024  # a longer one counts as several
_MAX_WAITING_CHARACTERS = 1024 * 1024
_STALL_SECONDS = 10
_MAX_REASON_BYTES = 123


class Close(IntEnum):
    POLICY = 1008
    TOO_BIG = 1009


class Client:
    def __init__(self, asked: Joining, admission: Admission) -> None:
        self.id, self.group_id, self.credentials = (
            asked.client_id,
            asked.group_id,
            asked.credentials,
        )
        self.rights, self.position = admission
        self.account_id = self.rights.account_id
        self.was_rechecked = False
        self.asked_types = frozenset(asked.types)
        self.ending: asyncio.Future[tuple[int, str]] = asyncio.get_running_loop().create_future()
        self._waiting: deque[str] = deque()
        self._waiting_size = 0
        self._has_mail = asyncio.Event()
        self._allowance, self._counted_at = float(BURST), time.monotonic()

    @property
    def is_keeping_up(self) -> bool:
        return self._waiting_size < _MAX_WAITING_CHARACTERS / 4

    def push(self, text: str) -> None:
        """Never waits, so that one slow client holds up no other."""
        self._waiting_size += len(text)
        if self._waiting_size > _MAX_WAITING_CHARACTERS:
            self.end(Close.POLICY, "Too far behind.")
        if not self.ending.done():
            self._waiting.append(text)
            self._has_mail.set()

    def end(self, code: Close, reason: str) -> None:
        if not self.ending.done():
            self._waiting.clear()
            self.ending.set_result(
                (int(code), reason.encode()[:_MAX_REASON_BYTES].decode(errors="ignore"))
            )

    def spend(self, size: int) -> bool:
        """Whether a message of this size is within the rate. One that is not still counts."""
        now = time.monotonic()
        earned = (now - self._counted_at) * MESSAGES_A_SECOND
        self._allowance = min(BURST, self._allowance + earned) - 1 - size // _BYTES_A_MESSAGE
        self._counted_at = now
        if self._allowance < -BURST:
            self.end(Close.POLICY, "Too many messages.")
        return self._allowance >= 0

    async def keep_sending(self, send: Send) -> None:
        try:
            while True:
                await self._has_mail.wait()
                self._has_mail.clear()
                while self._waiting:
                    text = self._waiting.popleft()
                    self._waiting_size -= len(text)
                    async with asyncio.timeout(_STALL_SECONDS):
                        await send({"type": "websocket.send", "text": text})
        except (TimeoutError, OSError, RuntimeError):  # the last is Granian's, for a closed socket
            self.end(Close.POLICY, "Stopped reading.")
