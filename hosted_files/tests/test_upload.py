import hashlib
from urllib.parse import unquote

import pytest
from django.test import Client, RequestFactory

from aether.api.envelope import reply
from hosted_files.views.upload import UploadView
from tests.support.api import blamed, data, refusal
from tests.support.media import (
    FILES,
    attachment,
    fetch,
    link,
    scratch_files,
    stored_names,
    try_upload,
    upload,
)
from tests.support.tenants import bypass_api, everything_stored

pytestmark = pytest.mark.usefixtures("disk")

MEGABYTE = 2**20


def multipart(disposition, content=b"some bytes", ending=b"\r\n--edge--\r\n"):
    header = f'--edge\r\nContent-Disposition: form-data; name="file"; {disposition}\r\n\r\n'
    return header.encode() + content + ending


def send(api, body, **environment):
    kind = "multipart/form-data; boundary=edge"
    return Client().generic(
        "POST", f"{FILES}/upload", body, kind, headers=api.headers, **environment
    )


def test_each_file_gets_a_linked_record(ours):
    event = ours.one("event")
    form = {
        "file": attachment(b"one", "Slides.PDF"),
        "file_list": [attachment(b"two", "b", "video/mp4"), attachment(b"", "empty.xyz")],
        **link(event),
    }

    records = data(ours.api.upload(f"{FILES}/upload", form))

    assert [(r["filename"], r["extension"], r["content_type"], r["size"]) for r in records] == [
        ("Slides.PDF", "pdf", "application/pdf", 3),
        ("b", None, "video/mp4", 3),
        ("empty.xyz", "xyz", "application/octet-stream", 0),
    ]
    sha256 = hashlib.sha256(b"one").hexdigest()
    assert (records[0]["hash_sha256"], records[0]["subdirectory_path"]) == (sha256, sha256[:2])
    assert records[0] == data(ours.api.get(f"hosted_file/{records[0]['id']}"))
    assert [fetch(ours.api, record) for record in records] == [b"one", b"two", b""]
    assert data(ours.api.get(f"{FILES}/{records[1]['id']}/links")) == [
        {**link(event), "link_to_id_random": event.pk}
    ]


@pytest.mark.parametrize(
    ("disposition", "kept"),
    [
        (r'filename="say \"hi\".txt"', 'say "hi".txt'),
        ('filename="say %22hi%22 100%25.txt"', 'say "hi" 100%25.txt'),
        ('filename="../../etc/passwd"', "passwd"),
        (r'filename="C:\\Users\\me\\a.txt"', "a.txt"),
        ('filename=".."', "file"),
        ('filename="a%0D%0ASet-Cookie: x=1.txt"', "a Set-Cookie: x=1.txt"),
        ("filename*=UTF-8''a%0A%00b.txt", "a b.txt"),
        ('filename="Re\u0301sume\u0301 日本語 🎤.txt"', "Résumé 日本語 🎤.txt"),
        ('filename="R&D&copy; $(ls) -i.txt"', "R&D&copy; $(ls) -i.txt"),
        ('filename="photo\u202egnp.exe"', "photo gnp.exe"),
        (f'filename="{"n" * 400}.txt"', f"{'n' * 251}.txt"),
    ],
)
def test_odd_name_is_safe_in_paths_and_headers(ours, disposition, kept):
    [record] = data(send(ours.api, multipart(disposition)))

    header = ours.api.get(f"{FILES}/{record['id']}/download")["Content-Disposition"]

    assert record["filename"] == kept
    assert stored_names() == [f"{ours.id}/{record['subdirectory_path']}/{record['hash_sha256']}"]
    assert header.isascii()
    assert header.isprintable()
    if kept.isascii():
        assert header.partition("; ")[2] == 'filename="{}"'.format(kept.replace('"', r"\""))
    else:
        assert unquote(header.partition("filename*=utf-8''")[2]) == kept


def test_bad_upload_names_its_cause_and_leaves_nothing(ours, theirs):
    api, foreign, path = ours.api, theirs.one("event"), f"{FILES}/upload"
    api.get("event")
    before = everything_stored()

    def with_file(**form):
        return api.upload(path, {"file": attachment(), **form})

    assert "multipart/form-data" in refusal(api.post(path, {"file": "x"}), 400)
    assert blamed(api.upload(path, {"file": "only text"})) == ["file"]
    assert blamed(with_file(document=attachment())) == ["document"]
    assert blamed(with_file(link_to_type="event")) == ["link_to_id"]
    assert blamed(with_file(link_to_type="planet", link_to_id=foreign.pk)) == ["link_to_type"]
    assert foreign.pk not in refusal(try_upload(api, to=foreign), 403)
    assert "100 files" in refusal(with_file(file_list=[attachment() for _ in range(100)]), 400)
    whole = multipart('filename="a"', ending=b"\r\n")
    for cut_off in (whole, whole + b"--edge\r\nContent-Dis", whole + whole):
        assert "cut off" in refusal(send(api, cut_off), 400)
    assert (everything_stored(), stored_names(), scratch_files()) == (before, [], [])


def test_limit_counts_the_files_together(ours, settings):
    settings.AETHER_MAX_UPLOAD_MB = 1
    halves = [attachment(bytes(MEGABYTE // 2 + extra)) for extra in (0, 1)]

    assert "limit of 1 MB" in refusal(ours.api.upload(f"{FILES}/upload", {"file": halves}), 413)
    assert (stored_names(), scratch_files()) == ([], [])
    assert upload(ours.api, bytes(MEGABYTE))["size"] == MEGABYTE


def test_announced_size_over_the_limit_is_refused_unread(ours):
    response = send(ours.api, multipart('filename="a"'), CONTENT_LENGTH=str(11 * 2**30))

    assert "limit of 10 GB" in refusal(response, 413)


def test_real_server_takes_chunked_bodies_within_the_limit(ours, serve, disk):
    server = serve(**disk, AETHER_MAX_UPLOAD_MB="1")
    headers = {**ours.api.headers, "content-type": "multipart/form-data; boundary=edge"}

    def chunked(size):
        content = iter([multipart('filename="é.bin"', b"x" * size)])
        return server.http.post(f"{FILES}/upload", content=content, headers=headers)

    [record] = data(chunked(700_000))
    head = ours.api.on(server).request("HEAD", f"{FILES}/{record['id']}/download")

    assert fetch(ours.api.on(server), record) == b"x" * 700_000
    assert (head.headers["content-length"], head.content) == ("700000", b"")
    assert "limit of 1 MB" in refusal(chunked(MEGABYTE + 1), 413)
    assert data(server.http.get("/health"))["parts"].items() >= {
        ("storage", "ok"),
        ("broker", "ok"),
    }


def test_bypass_takes_the_account_from_the_link_or_the_form(ours, theirs):
    api = bypass_api()
    named = {"file": attachment(), "account_id": theirs.id}

    assert upload(api, to=ours.one("event"))["account_id"] == ours.id
    assert data(api.upload(f"{FILES}/upload", named))[0]["account_id"] == theirs.id
    assert "Account context required" in refusal(try_upload(api), 403)
    named["file"] = attachment()
    assert data(ours.api.upload(f"{FILES}/upload", named))[0]["account_id"] == ours.id


def test_request_digest_follows_fields_names_and_content(ours):
    class Digesting(UploadView):
        def post(self, request):
            assert self.request_digest() == self.request_digest()
            return reply({"digest": self.request_digest().hex()})

    def digest(file, **form):
        request = RequestFactory().post("/", {"file": file, **form}, headers=ours.api.headers)
        return Digesting.as_view()(request).content

    others = [attachment(b"other"), attachment(name="other"), attachment()]
    digests = {*map(digest, others), digest(attachment(), **link(ours.one("event")))}

    assert len(digests) == 4
    assert digest(attachment()) in digests


def test_repeat_with_an_idempotency_key_makes_one_record(ours):
    api = ours.api.with_headers(idempotency_key="first-upload")

    assert upload(api) == upload(api)
    refusal(try_upload(api, b"other bytes"), 400)
    assert len(ours.all("hosted_file")) == 1
