import time
from urllib.parse import parse_qs, urlsplit

import jwt
import pytest

from tests.support.api import Api, blamed, data, refusal
from tests.support.media import FILES, attachment, body, link, upload

pytestmark = pytest.mark.usefixtures("disk")

CONTENT = b"0123456789"


@pytest.fixture
def record(ours):
    return upload(ours.api, CONTENT)


@pytest.fixture
def path(record):
    return f"{FILES}/{record['id']}/download"


@pytest.mark.parametrize(
    "header", ["bytes=5-2", "bytes=0-1,4-5", "bytes=-", "lines=1-2", "bytes=x"]
)
def test_range_that_makes_no_sense_gets_the_whole_file(ours, path, header):
    assert body(ours.api.with_headers(range=header).get(path)) == CONTENT


@pytest.mark.parametrize("header", ["bytes=10-", "bytes=99-100", "bytes=-0"])
def test_range_past_the_end_is_416(ours, path, header):
    response = ours.api.with_headers(range=header).get(path)

    assert "10 bytes" in refusal(response, 416)
    assert response["Content-Range"] == "bytes */10"


def test_only_a_browsers_player_gets_an_open_range_in_pieces(ours):
    path = f"{FILES}/{upload(ours.api, bytes(3_000_000))['id']}/download"
    resuming = ours.api.with_headers(range="bytes=10-")

    piece = resuming.with_headers(sec_fetch_dest="video").get(path)

    assert (len(body(piece, 206)), piece["Content-Range"]) == (2**21, "bytes 10-2097161/3000000")
    assert len(body(resuming.get(path), 206)) == 2_999_990


def test_304_has_no_type_and_if_match_is_obeyed(ours, record, path):
    etag = f'"{record["hash_sha256"]}"'

    assert "Content-Type" not in ours.api.with_headers(if_none_match=etag).get(path)
    for matching in (etag, "*", f'"other", {etag}'):
        assert body(ours.api.with_headers(if_match=matching).get(path)) == CONTENT
    for other in ('"other"', f"W/{etag}"):
        refusal(ours.api.with_headers(if_match=other, range="bytes=2-").get(path), 412)


def test_etag_serves_if_none_match_and_if_range(ours, record, path):
    head = ours.api.request("HEAD", path)
    etag, part = head["ETag"], ours.api.with_headers(range="bytes=8-")

    assert (body(head), head["Content-Length"], head["Accept-Ranges"]) == (b"", "10", "bytes")
    assert etag == f'"{record["hash_sha256"]}"'
    assert body(ours.api.with_headers(if_none_match=f'"other", W/{etag}').get(path), 304) == b""
    assert body(part.with_headers(if_range=etag).get(path), 206) == b"89"
    assert body(part.with_headers(if_range='"other"').get(path)) == CONTENT


@pytest.mark.parametrize(
    ("name", "declared", "shown"),
    [
        ("a.png", "application/octet-stream", "inline"),
        ("a.mp4", "video/mp4", "inline"),
        ("a.html", "text/html", "attachment"),
        ("a.svg", "application/octet-stream", "attachment"),
        ("a.png", "image/svg+xml", "attachment"),
        ("a.html", "image/png", "attachment"),
        ("a", "TEXT/HTML; charset=utf-8", "attachment"),
        ("a", "video/mp4, text/html", "attachment"),
        ("a.xhtml", "application/xhtml+xml", "attachment"),
    ],
)
def test_only_harmless_kinds_are_shown_inline(ours, name, declared, shown):
    form = {"file": attachment(b"<script>alert(1)</script>", name, declared)}
    [record] = data(ours.api.upload(f"{FILES}/upload", form))

    response = ours.api.get(f"{FILES}/{record['id']}/download")

    assert response["Content-Disposition"] == f'{shown}; filename="{name}"'
    assert response["X-Content-Type-Options"] == "nosniff"


def test_name_from_the_query_or_from_an_edit_is_made_safe(ours, record, path):
    data(ours.api.patch(f"hosted_file/{record['id']}", {"filename": "../a\r\nb.txt"}))

    assert ours.api.get(path)["Content-Disposition"] == 'inline; filename=".._a b.txt"'
    renamed = ours.api.get(path, filename='x"\n/y.html')
    assert renamed["Content-Disposition"] == r'attachment; filename="x\" _y.html"'


def test_hash_finds_only_the_accounts_own_bytes(ours, theirs, record):
    def by_hash(api, sha256):
        return api.get(f"{FILES}/hash/{sha256}/download")

    assert body(by_hash(ours.api, record["hash_sha256"].upper())) == CONTENT
    held, unknown = by_hash(theirs.api, record["hash_sha256"]), by_hash(theirs.api, "0" * 64)
    assert refusal(held, 404) == refusal(unknown, 404)
    assert blamed(by_hash(ours.api, "abc")) == ["sha256"]


def test_unknown_foreign_and_unready_files_are_refused(ours, theirs, path):
    failed = ours.make("hosted_file", status="failed", status_message="It broke.")

    assert "hosted_file" in refusal(ours.api.get(f"{FILES}/{'x' * 20}/download"), 404)
    refusal(theirs.api.get(path), 403)
    assert "It broke." in refusal(ours.api.get(f"{FILES}/{failed.pk}/download"), 409)


def test_login_token_alone_downloads(ours, path):
    assert body(Api().get(path, jwt=ours.member("trusted").token)) == CONTENT
    refusal(Api().get(path, jwt=ours.member().token), 403)
    refusal(Api().get(path), 403)


def share(api, record, **options):
    url = data(api.post(f"{FILES}/{record['id']}/share_link", options))["url"]
    assert url.startswith(f"http://testserver{FILES}/{record['id']}/download?jwt=")
    return parse_qs(urlsplit(url).query)["jwt"][0]


def test_share_link_opens_its_file_and_nothing_else(ours, record, path):
    twin, other = upload(ours.api, CONTENT), upload(ours.api, b"other")
    event_file = ours.make("event_file", hosted_file_id=record["id"])
    token, own = share(ours.api, record), f"{FILES}/{record['id']}"

    assert body(Api().get(path, jwt=token)) == CONTENT
    for api in (Api(), ours.api):
        for file_id in (twin["id"], other["id"], event_file.pk):
            refusal(api.get(f"{FILES}/{file_id}/download", jwt=token), 403)
        refusal(api.get(f"{FILES}/hash/{other['hash_sha256']}/download", jwt=token), 404)
        refusal(api.get(f"hosted_file/{record['id']}", jwt=token), 403)
        refusal(api.get(f"{own}/links", jwt=token), 403)
        refusal(api.post(f"{own}/share_link", jwt=token), 403)
        refusal(api.delete(own, jwt=token, **link(ours.one("event"))), 403)


def test_share_link_lasts_as_asked_within_thirty_days(ours, record, path, monkeypatch):
    def lifetime(**options):
        claims = jwt.decode(share(ours.api, record, **options), options={"verify_signature": False})
        return claims["exp"] - claims["iat"]

    assert (lifetime(), lifetime(expires_in=30 * 86400)) == (86400, 30 * 86400)
    for bad in (0, 30 * 86400 + 1, "soon", None):
        response = ours.api.post(f"{FILES}/{record['id']}/share_link", {"expires_in": bad})
        assert blamed(response) == ["expires_in"]
    with monkeypatch.context() as patch:
        earlier = time.time() - 120
        patch.setattr("time.time", lambda: earlier)
        token = share(ours.api, record, expires_in=60)
    assert refusal(Api().get(path, jwt=token), 403) == "Token expired."


def test_share_link_ends_with_its_makers_rights(ours, record, path):
    member, key = ours.member("trusted"), ours.key()
    tokens = [share(member, record), share(key, record)]
    assert [body(Api().get(path, jwt=token)) for token in tokens] == [CONTENT] * 2

    ours.change(member.user, trusted=False)
    data(
        ours.key(capabilities=["api_key.manage", "*.write", "*.delete", "email.send"]).delete(
            f"/api/settings/api-keys/{key.key.pk}"
        )
    )

    for token in tokens:
        refusal(Api().get(path, jwt=token), 403)


def test_share_link_ends_when_its_file_is_disabled(ours, record, path):
    token = share(ours.api, record)
    assert body(Api().get(path, jwt=token)) == CONTENT

    data(ours.api.patch(f"hosted_file/{record['id']}", {"enable": False}))

    refusal(Api().get(path, jwt=token), 403)
