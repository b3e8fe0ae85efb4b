import json as json_module
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread

MEMBER = {
    "FirstName": "Maria",
    "LastName": "Garcia",
    "Email": "maria aa@example.org",
    "Active": True,
}


class NoviStandIn:
    """Gives one fixed answer on loopback, and keeps the requests. `stall` is before or drip."""

    def __init__(self, status=200, json=None, body=None, headers=None, stall=None):
        body = json_module.dumps(json).encode() if body is None else body
        self.requests = requests = []
        self._closed = closed = Event()

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                requests.append((self.path, self.headers["Authorization"]))
                if stall == "before":
                    closed.wait(30)
                with suppress(OSError):
                    self.send_response(status)
                    for name, value in (headers or {}).items():
                        self.send_header(name, value)
                    self.end_headers()
                    while stall == "drip" and not closed.wait(0.05):
                        self.wfile.write(b" ")
                    self.wfile.write(body)

            def log_message(self, *arguments):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.port = self._server.server_port
        self.url = f"http://127.0.0.1:{self.port}/api/"

    def __enter__(self):
        Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._closed.set()
        self._server.shutdown()
        self._server.server_close()
