"""A webhook's receiver on loopback, which can fail and stall."""

from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread

from standardwebhooks import Webhook

from tests.support.api import data

URL = "/api/settings/webhooks"


class Receiver(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/hook?token=TOKEN"
        self.status, self.requests, self.connections = 200, [], 0
        self.may_answer = Event()
        self.may_answer.set()
        Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def __exit__(self, *_):
        self.may_answer.set()
        self.shutdown()
        self.server_close()

    def verify_request(self, *_):
        self.connections += 1
        return True

    def subscribe(self, api, **asked):
        self.webhook = data(api.post(URL, {"url": self.url, **asked}))
        return self

    @property
    def messages(self):
        """Each as the standardwebhooks package gives it, once its signature is checked."""
        verifier = Webhook(self.webhook["secret"])
        return [verifier.verify(body, headers) for headers, body in list(self.requests)]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body, status = self.rfile.read(int(self.headers["Content-Length"])), self.server.status
        self.server.requests.append((dict(self.headers), body))
        self.server.may_answer.wait()
        with suppress(OSError):
            self.send_response(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

    def log_message(self, *_):
        pass
