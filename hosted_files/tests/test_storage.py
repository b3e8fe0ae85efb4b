"""What holds on disk and on S3 alike. Bytes go after a commit, so these tests really commit."""

import errno
import json
import random
import socket
from datetime import timedelta
from io import StringIO
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from django.db import connection, transaction
from django.utils import timezone

from aether.settings.files import file_storage
from hosted_files.housekeeping import sweep
from hosted_files.linking import add_file
from hosted_files.models import HostedFile, UnsettledBytes
from hosted_files.storage.backend import backend
from hosted_files.storage.contents import open_bytes, storing
from hosted_files.storage.scratch import scratch_directory
from tests.support.api import Api, data, refusal
from tests.support.commands import command
from tests.support.media import (
    FILES,
    attachment,
    body,
    fetch,
    link,
    pdf,
    picture,
    scratch_files,
    stored_names,
    try_upload,
    upload,
)
from tests.support.processes import at_once, free_port
from tests.support.s3 import storage_url
from tests.support.tenants import bypass_api

pytestmark = pytest.mark.django_db(transaction=True)


def delete(api, record):
    data(api.delete(f"hosted_file/{record['id']}", cascade=True))


def name_of(record):
    return f"{record['account_id']}/{record['subdirectory_path']}/{record['hash_sha256']}"


def make_overdue():
    UnsettledBytes.objects.update(due_on=timezone.now() - timedelta(seconds=1))


def test_bytes_are_kept_once_per_account_until_the_last_record_goes(each_storage, ours, theirs):
    first, second, foreign = (upload(api) for api in (ours.api, ours.api, theirs.api))
    assert stored_names() == sorted([name_of(first), name_of(foreign)])

    delete(ours.api, first)
    assert fetch(ours.api, second) == b"some bytes"
    data(ours.api.delete(f"{FILES}/{second['id']}", rm_orphan=True, method="delete"))

    assert stored_names() == [name_of(foreign)]
    assert fetch(theirs.api, foreign) == b"some bytes"
    assert (scratch_files(), UnsettledBytes.objects.count()) == ([], 0)


def test_bytes_go_with_their_account_or_a_queryset(each_storage, ours, theirs):
    upload(ours.api, to=ours.one("event"))
    upload(theirs.api)

    data(bypass_api().delete(f"account/{ours.id}", cascade=True))
    with theirs.scope():
        HostedFile.objects.all().delete()

    assert stored_names() == []


def test_rollback_keeps_deleted_bytes_and_drops_new_ones(each_storage, ours):
    kept = upload(ours.api)

    with ours.scope(), storing(ours.id, [b"new ", b"bytes"]) as content, transaction.atomic():
        HostedFile.objects.get(pk=kept["id"]).delete()
        add_file("new.txt", content, None)
        transaction.set_rollback(True)

    assert stored_names() == [name_of(kept)]


def test_ranges_are_read_from_the_right_place(each_storage, ours):
    content = random.Random(1).randbytes(9_000_000)  # a multipart upload on S3
    record, empty = upload(ours.api, content), upload(ours.api, b"")
    ranges = {
        "0-0": (0, 0),
        "8000000-8700000": (8_000_000, 8_700_000),
        "8999990-": (8_999_990, 8_999_999),
        "8999990-99999999": (8_999_990, 8_999_999),
        "-5": (8_999_995, 8_999_999),
    }

    for asked, (first, last) in ranges.items():
        api = ours.api.with_headers(range=f"bytes={asked}")
        response = api.get(f"{FILES}/{record['id']}/download")
        assert body(response, 206) == content[first : last + 1]
        assert response["Content-Range"] == f"bytes {first}-{last}/9000000"
        assert response["Content-Length"] == str(last + 1 - first)
    assert (fetch(ours.api, record), fetch(ours.api, empty)) == (content, b"")


def test_conversion_reads_from_and_writes_to_storage(each_storage, ours):
    path = f"{FILES}/{upload(ours.api, pdf())['id']}/convert_file"

    image = data(ours.api.get(path, **link(ours.one("event"))))

    assert picture(fetch(ours.api, image)).size == (400, 200)
    assert (len(stored_names()), scratch_files()) == (2, [])


def test_deleting_the_last_record_during_an_upload_loses_nothing(each_storage, ours):
    old = upload(ours.api)

    with storing(ours.id, [b"some bytes"]) as content:
        delete(ours.api, old)
        sweep()
        with ours.scope():
            new = add_file("new.txt", content, None)

    assert fetch(ours.api, {"id": new.pk}) == b"some bytes"


def test_uploads_racing_deletions_lose_nothing(each_storage, ours):
    api = ours.api

    def churn(_):
        for _ in range(6):
            record = upload(api)
            assert fetch(api, record) == b"some bytes"
            delete(api, record)

    at_once(3, churn)

    assert (stored_names(), UnsettledBytes.objects.count()) == ([], 0)


def test_no_transaction_is_open_while_bytes_are_stored(each_storage, ours, monkeypatch):
    put, in_transaction = backend().put, []

    def watched(name, path):
        in_transaction.append(connection.in_atomic_block)
        put(name, path)

    monkeypatch.setattr(backend(), "put", watched)
    source = upload(ours.api, pdf())
    data(ours.api.get(f"{FILES}/{source['id']}/convert_file", **link(ours.one("event"))))

    assert in_transaction == [False, False]


def test_failure_on_the_second_file_takes_back_the_first(each_storage, ours, monkeypatch):
    put = backend().put

    def full_after_one(name, path):
        if stored_names():
            raise OSError(errno.ENOSPC, "No space left on device")
        put(name, path)

    monkeypatch.setattr(backend(), "put", full_after_one)
    response = ours.api.upload(f"{FILES}/upload", {"file": [attachment(b"1"), attachment(b"2")]})

    assert refusal(response, 503) == "File storage is unavailable."
    assert (ours.all("hosted_file"), stored_names(), scratch_files()) == ([], [], [])


def test_sweep_removes_what_a_dead_writer_left(each_storage, ours):
    record = upload(ours.api)
    UnsettledBytes.objects.create(
        name=name_of(record),
        account_id=ours.id,
        sha256=record["hash_sha256"],
        writers=1,
        due_on=timezone.now() + timedelta(hours=1),
    )
    delete(ours.api, record)
    assert stored_names() == [name_of(record)]

    make_overdue()
    sweep()

    assert stored_names() == []


def test_verify_files_reports_missing_damaged_and_unreferenced(each_storage, ours, tmp_path):
    _, missing, damaged = (upload(ours.api, content) for content in (b"1", b"2", b"3"))
    assert command("verify_files") == {
        "checked": 3,
        "missing": [],
        "damaged": [],
        "unreferenced": [],
    }
    stray = f"{ours.id}/00/{'0' * 64}"
    backend().delete(name_of(missing))
    for name in (name_of(damaged), stray):
        (tmp_path / "junk").write_bytes(b"x")
        backend().put(name, tmp_path / "junk")
    output = StringIO()

    with pytest.raises(CommandError, match="2 of 3"):
        call_command("verify_files", "--json", stdout=output)

    assert json.loads(output.getvalue()) == {
        "checked": 3,
        "missing": [{"name": name_of(missing), "hosted_file_ids": [missing["id"]]}],
        "damaged": [{"name": name_of(damaged), "hosted_file_ids": [damaged["id"]]}],
        "unreferenced": [stray],
    }
    assert "missing from storage" in refusal(ours.api.get(f"{FILES}/{missing['id']}/download"), 503)
    upload(ours.api, b"3")
    with open_bytes(ours.id, damaged["hash_sha256"]) as repaired:
        assert repaired.read() == b"3"


@pytest.mark.parametrize("fault", ["disk", "s3 down", "s3 stalled"])
def test_outage_is_a_503_and_the_sweep_catches_up(use_storage, ours, settings, fault):
    use_storage()
    record = upload(ours.api)
    files = Path(settings.AETHER_DATA_DIR, "files")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        if fault == "disk":
            files.rename(files.with_name("away"))
            files.touch()
        else:
            port = silent.getsockname()[1] if fault == "s3 stalled" else free_port()
            use_storage(storage_url(f"http://127.0.0.1:{port}", "bucket"))

        assert refusal(try_upload(ours.api, b"new"), 503) == "File storage is unavailable."
        if fault != "s3 stalled":  # each call would wait out the same timeout
            refusal(ours.api.get(f"{FILES}/{record['id']}/download"), 503)
            assert data(Api().get("/health"))["parts"]["storage"] == "down"
        delete(ours.api, record)
    if fault == "disk":
        files.unlink()
        files.with_name("away").rename(files)
    use_storage()
    assert (ours.all("hosted_file"), stored_names(), scratch_files()) == ([], [name_of(record)], [])

    make_overdue()
    sweep()

    assert stored_names() == []


def test_files_on_another_volume_arrive_whole(disk, ours, monkeypatch):
    replace = Path.replace

    def within_a_volume(source, target):
        if "scratch" in source.parts:
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", within_a_volume)
    record = upload(ours.api)

    assert (fetch(ours.api, record), stored_names()) == (b"some bytes", [name_of(record)])


def test_only_abandoned_scratch_is_cleared(disk):
    with scratch_directory() as in_use:
        abandoned = in_use.with_name("abandoned")
        abandoned.mkdir()
        (abandoned / "half").touch()

        sweep()

        assert scratch_files() == [in_use]


@pytest.mark.parametrize(
    "url", ["ftp://bucket", "s3://", "s3://host:9000/b", "s3://b?regoin=x", "s3://b?endpoint_url=x"]
)
def test_bad_storage_url_is_named(url):
    with pytest.raises(ImproperlyConfigured, match="AETHER_STORAGE_URL must look like"):
        file_storage(url)
