"""Without Redis: each process listens on a Unix socket, in a folder that they all share."""

import asyncio
import os
import secrets
from contextlib import closing, suppress
from pathlib import Path

from aether.errors import Unavailable
from live.sockets.relays import Hear

_LONGEST_FOLDER = 80  # a socket's whole path has about 100 bytes
_MAX_UNREAD_BYTES = 16 * 1024 * 1024


class UnixRelay:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._name = f"{secrets.token_hex(6)}.sock"
        self._peers: dict[str, asyncio.StreamWriter] = {}
        self._in_turn = asyncio.Lock()

    async def open(self, hear: Hear) -> None:
        async def listen(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
            with closing(writer), suppress(EOFError, OSError, asyncio.CancelledError):
                while True:
                    hear(await reader.readexactly(int.from_bytes(await reader.readexactly(4))))

        self._folder.mkdir(mode=0o700, exist_ok=True)
        if len(bytes(self._folder)) > _LONGEST_FOLDER:
            self._folder = Path(f"/proc/self/fd/{os.open(self._folder, os.O_RDONLY)}")
        # Under another name until it listens, or a peer would take it for a dead process's.
        draft = (self._folder / self._name).with_suffix(".new")
        self._server = await asyncio.start_unix_server(listen, str(draft))
        draft.rename(self._folder / self._name)

    async def publish(self, packet: bytes) -> int:
        async with self._in_turn:
            try:
                await self._find_peers()
            except OSError as error:
                raise Unavailable("The other web processes cannot be reached.") from error
            for peer in self._peers.values():
                if peer.transport.get_write_buffer_size() > _MAX_UNREAD_BYTES:
                    peer.transport.abort()
                elif not peer.is_closing():
                    peer.write(len(packet).to_bytes(4) + packet)
            return len(self._peers)

    async def close(self) -> None:
        (self._folder / self._name).unlink(missing_ok=True)
        self._server.close()
        for peer in self._peers.values():
            peer.close()

    async def _find_peers(self) -> None:
        names = {path.name for path in self._folder.iterdir() if path.suffix == ".sock"}
        for name, peer in list(self._peers.items()):
            if name not in names or peer.is_closing():
                self._peers.pop(name).close()
        for name in names - self._peers.keys() - {self._name}:
            try:
                _, self._peers[name] = await asyncio.open_unix_connection(str(self._folder / name))
            except (ConnectionRefusedError, FileNotFoundError):  # its process was killed
                (self._folder / name).unlink(missing_ok=True)
