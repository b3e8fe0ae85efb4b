"""An HTTP/1.1 client that sends exactly the bytes it is told to, and can stop anywhere."""

import socket
from collections.abc import Mapping
from http.client import HTTPResponse

BOUNDARY = "edge"
MULTIPART = {"content-type": f"multipart/form-data; boundary={BOUNDARY}"}


def head(method: str, path: str, headers: Mapping[str, object]) -> bytes:
    fields = "".join(f"{name}: {value}\r\n" for name, value in headers.items())
    return f"{method} {path} HTTP/1.1\r\nhost: localhost\r\n{fields}\r\n".encode()


def multipart(filename: str, content: bytes, **fields: str) -> bytes:
    start = f"--{BOUNDARY}\r\nContent-Disposition: form-data; name="
    form = "".join(f'{start}"{name}"\r\n\r\n{value}\r\n' for name, value in fields.items())
    form += f'{start}"file"; filename="{filename}"\r\n\r\n'
    return form.encode() + content + f"\r\n--{BOUNDARY}--\r\n".encode()


class Wire(socket.socket):
    def __init__(self, port: int, sent: bytes = b"", timeout: float = 30) -> None:
        super().__init__()
        # Else this side's kernel reads megabytes of a download on the client's behalf.
        self.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 64 * 1024)
        self.settimeout(timeout)
        self.connect(("127.0.0.1", port))
        self.sendall(sent)

    def reply(self) -> HTTPResponse:
        response = HTTPResponse(self)
        response.begin()
        return response
