"""Buckets with a narrow policy, Object Lock or versions."""

import base64
import hashlib
from contextlib import closing
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qs, urlsplit

import pytest
from boto3.s3.transfer import TransferConfig

from hosted_files.storage.backend import backend
from tests.support.api import Api, data, refusal
from tests.support.media import FILES, fetch, stored_names, upload


class StrictGate(BaseHTTPRequestHandler):
    """Stands before moto, and refuses what Amazon does with Object Lock on and a policy that
    allows only objects under aether/, and listing them.
    """

    protocol_version = "HTTP/1.1"

    def answer(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        status, headers, content = self._refusal(body) or self._forward(body)
        self.send_response(403 if status == 404 else status)
        for name, value in ({"Content-Length": len(content)} | headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_HEAD = do_PUT = do_POST = do_DELETE = answer

    def _refusal(self, body):
        url = urlsplit(self.path)
        query = parse_qs(url.query, keep_blank_values=True)
        key = url.path[1:].partition("/")[2] or query.get("prefix", [""])[0]
        if not key.startswith("aether/") or "versions" in query:
            return 403, {}, b""
        checksum = base64.b64encode(hashlib.md5(body).digest()).decode()
        if self.command == "PUT" and self.headers["Content-MD5"] != checksum:
            return 400, {}, b""
        return None

    def _forward(self, body):
        with closing(HTTPConnection("127.0.0.1", self.server.behind)) as moto:
            headers = {name: value for name, value in self.headers.items() if name != "Expect"}
            moto.request(self.command, self.path, body, headers)
            reply = moto.getresponse()
            return reply.status, dict(reply.headers), reply.read()

    def log_message(self, *arguments):
        pass


@pytest.fixture
def strict_bucket(s3_server, use_storage):
    with ThreadingHTTPServer(("127.0.0.1", 0), StrictGate) as gate:
        gate.behind = s3_server.port
        Thread(target=gate.serve_forever, args=(0.01,), daemon=True).start()
        use_storage(s3_server.new_bucket().replace(f":{gate.behind}", f":{gate.server_port}"))
        yield
        gate.shutdown()


def remove(tenant, record):
    data(tenant.api.delete(f"hosted_file/{record['id']}", cascade=True))


def test_files_work_under_a_narrow_policy_and_object_lock(
    strict_bucket, transactional_db, ours, monkeypatch
):
    in_parts = TransferConfig(multipart_threshold=5 * 2**20, multipart_chunksize=5 * 2**20)
    monkeypatch.setattr("hosted_files.storage.s3._TRANSFER", in_parts)
    small, large = upload(ours.api, b"small"), upload(ours.api, bytes(6 * 2**20))

    assert (fetch(ours.api, small), fetch(ours.api, large)) == (b"small", bytes(6 * 2**20))
    assert data(Api().get("/health"))["parts"]["storage"] == "ok"
    remove(ours, large)
    [name] = stored_names()
    backend().delete(name)
    assert "missing from storage" in refusal(ours.api.get(f"{FILES}/{small['id']}/download"), 503)


@pytest.mark.parametrize(("option", "left"), [("", 0), ("&keep_versions=true", 2)])
def test_delete_takes_every_version(s3_server, use_storage, transactional_db, ours, option, left):
    use_storage(s3_server.new_bucket() + option)
    bucket = backend().bucket
    bucket.Versioning().enable()
    twice = [upload(ours.api, b"secret"), upload(ours.api, b"secret")]
    kept = upload(ours.api, b"kept")

    for record in twice:
        remove(ours, record)

    assert sum(version.size == len(b"secret") for version in bucket.object_versions.all()) == left
    assert fetch(ours.api, kept) == b"kept"
