import json
import random
import zipfile
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError

from aether.archive.exporting import export_account
from aether.archive.format import archived_models
from aether.declarations.resources import registry
from aether.tenancy.scope import reading_scope
from hosted_files.storage.backend import backend
from tests.support.api import Api, data
from tests.support.commands import command
from tests.support.processes import run_command
from tests.support.s3 import disk, use_storage  # noqa: F401
from tests.support.tenants import bypass_api, everything_stored

pytestmark = pytest.mark.usefixtures("disk", "transactional_db")

PASSWORD = "correct horse battery"
BYTES = bytes(range(256)) * 20
AWKWARD = {"notes": "Größe 😀 \\ ' \" \n\t ", "data_json": {"é": [1.5, 2**62, None, True]}}
RELEASED = sorted(Path(__file__).with_name("archives").glob("*.zip"))


def fill(tenant):
    """A record of every type, a file, a user, and states that the rules would not create."""
    for obj_type in registry:
        tenant.change(tenant.one(obj_type), **AWKWARD)
    tenant.make("user", username="ada", password=PASSWORD)
    tenant.change(tenant.one("event_exhibit_tracking").event_badge, allow_tracking=False)
    gone = tenant.make("site")
    tenant.make("activity_log", for_type="site", for_id=gone.pk)
    tenant.api.delete(f"site/{gone.pk}")
    link = {"link_to_type": "journal", "link_to_id": tenant.one("journal").pk}
    tenant.api.upload(
        "/v3/action/hosted_file/upload", {"file": SimpleUploadedFile("a.bin", BYTES), **link}
    )


def rows_of(account_id):
    with reading_scope([account_id]):
        return {
            t: list(model.objects.order_by("pk").values()) for t, model in archived_models().items()
        }


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def remove(account_id):
    data(bypass_api().delete(f"account/{account_id}", cascade="true"))


def assert_usable(api):
    data(api.post("/v3/action/user/authenticate", {"username": "ada", "password": PASSWORD}))
    [file] = data(api.get("hosted_file", filename="a.bin"))
    assert (
        b"".join(api.get(f"/v3/action/hosted_file/{file['id']}/download").streaming_content)
        == BYTES
    )


@pytest.fixture
def exported(ours, theirs, tmp_path):
    """Our archive, with our account gone and another still there."""
    fill(ours)
    theirs.one("event_badge")
    command("export_account", ours.id, tmp_path / "ours.zip")
    ours.rows = rows_of(ours.id)
    remove(ours.id)
    return tmp_path / "ours.zip"


@pytest.fixture
def full_neighbour(theirs):
    fill(theirs)


def test_account_survives_a_round_trip_through_sqlite(
    full_neighbour, exported, ours, theirs, tmp_path
):
    """On MariaDB this goes from one kind of database to the other, and back."""
    laptop = {"AETHER_DATA_DIR": str(tmp_path / "laptop"), "DATABASE_URL": "", "REDIS_URL": ""}
    back = tmp_path / "back.zip"
    for step in (["setup"], ["import_account", exported], ["export_account", ours.id, back]):
        result = run_command(*step, **laptop)
        assert result.returncode == 0, result.stderr

    assert command("import_account", back)["files"] == 1

    assert rows_of(ours.id) == ours.rows
    assert all(ours.rows[resource.model._meta.db_table] for resource in registry.all())
    assert {**members(back), "manifest.json": ""} == {**members(exported), "manifest.json": ""}
    assert theirs.id.encode() not in b"".join(members(exported).values())
    assert exported.stat().st_mode & 0o077 == 0
    assert_usable(ours.api)


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_archive_of_each_released_version_opens_whole(path, tmp_path):
    account_id = command("import_account", path)["account_id"]

    command("export_account", account_id, tmp_path / "again.zip")

    again = members(tmp_path / "again.zip")
    for name, content in members(path).items():
        if name.startswith("records/"):
            for old, new in zip(content.splitlines(), again[name].splitlines(), strict=True):
                assert json.loads(old).items() <= json.loads(new).items()
    key = command("create_api_key", "--name", "New", "--account", account_id)["key"]
    assert_usable(Api({"x-api-key": key}))


def edit(name, change):
    return lambda parts, _: parts.update({name: change(parts[name])})


def edit_row(table, **values):
    def change(parts, theirs):
        first, *rest = parts[f"records/{table}.jsonl"].splitlines()
        given = {
            name: value(theirs) if callable(value) else value for name, value in values.items()
        }
        parts[f"records/{table}.jsonl"] = b"\n".join(
            [json.dumps(json.loads(first) | given).encode(), *rest]
        )

    return change


def the_file(parts):
    return next(name for name in parts if name.startswith("files/"))


@pytest.mark.parametrize(
    ("tamper", "cause"),
    [
        (edit("manifest.json", lambda old: old.replace(b'"version":1', b'"version":2')), "newer"),
        (
            edit("manifest.json", lambda old: old.replace(b'"order":', b'"invoice":')),
            "newer.*invoice",
        ),
        (
            edit("manifest.json", lambda old: old.replace(b"aether-account", b"other")),
            "not an Aether",
        ),
        (edit("manifest.json", lambda old: b"[]"), "damaged, in manifest"),
        (edit("records/order_line.jsonl", lambda old: b""), "order_line.*0 records"),
        (edit("records/order_line.jsonl", lambda old: old[:-20]), "damaged.*order_line"),
        (lambda parts, _: parts.pop("records/post.jsonl"), "post.*missing"),
        (lambda parts, _: parts.pop(the_file(parts)), "files/.*missing"),
        (lambda parts, _: parts.update({the_file(parts): b"other"}), "does not match"),
        (edit_row("order_line", colour="red"), "newer.*order_line.colour"),
        (edit_row("order_line", quantity="many"), "quantity"),
        (edit_row("order_line", account_id=lambda t: t.id), "not of this account"),
        (edit_row("order_line", order_id=lambda t: t.one("order").pk), "order_id names no record"),
        (edit_row("order_line", id=lambda t: t.one("order_line").pk), "Cannot import.*order_line"),
        (edit_row("site_domain", fqdn=lambda t: t.one("site_domain").fqdn), "host name is in use"),
        (edit_row("contact", for_type="account", for_id=lambda t: t.id), "for_id.*another account"),
        (
            edit_row(
                "hosted_file_link", link_to_type="post", link_to_id=lambda t: t.one("post").pk
            ),
            "link_to_id.*another account",
        ),
        (
            edit("records/hosted_file.jsonl", lambda old: old.replace(b":5120,", b":10,")),
            "wrong size",
        ),
    ],
)
def test_bad_archive_is_refused_with_its_cause_and_leaves_nothing(tamper, cause, exported, theirs):
    parts = members(exported)
    tamper(parts, theirs)
    with zipfile.ZipFile(exported, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    before = everything_stored(), list(backend().names())

    with pytest.raises(CommandError, match=cause):
        command("import_account", exported)
    assert (everything_stored(), list(backend().names())) == before


def test_cut_or_flipped_archive_is_refused_or_read_right(exported, ours):
    whole, chance, refused = exported.read_bytes(), random.Random(1), 0

    for attempt in range(24):
        at = chance.randrange(len(whole))
        flipped = whole[:at] + bytes([whole[at] ^ 1 << chance.randrange(8)]) + whole[at + 1 :]
        exported.write_bytes(flipped if attempt > 2 else whole[:at])
        try:
            command("import_account", exported)
        except CommandError as error:
            refused += "damaged" in str(error)
            assert not any(rows_of(ours.id).values())
        else:  # the bit lay in a date or another unused part of the zip
            assert rows_of(ours.id) == ours.rows
            remove(ours.id)
    assert refused > 12


def test_existing_account_is_not_overwritten(ours, tmp_path):
    command("export_account", ours.id, tmp_path / "ours.zip")

    with pytest.raises(CommandError, match="already exists"):
        command("import_account", tmp_path / "ours.zip")


def test_parent_is_kept_only_where_it_exists(make_tenant, ours, tmp_path):
    child, path = make_tenant("Child", ours), tmp_path / "child.zip"
    command("export_account", child.id, path)

    for gone, parent_id in (([child], ours.id), ([child, ours], None)):
        for tenant in gone:
            remove(tenant.id)
        assert bool(command("import_account", path)["warnings"]) == (parent_id is None)
        assert child.all("account")[0].parent_account_id == parent_id


def test_failed_export_keeps_the_earlier_file(ours, tmp_path):
    fill(ours)
    path = tmp_path / "backups" / "ours.zip"
    path.parent.mkdir()
    path.write_text("earlier")
    [name] = backend().names()
    Path(backend().path(name)).write_text("rotten")

    for account_id, cause in ((ours.id, "damaged"), ("nobody", "No account")):
        with pytest.raises(CommandError, match=cause):
            command("export_account", account_id, path)
    assert [file.read_text() for file in path.parent.iterdir()] == ["earlier"]


def test_export_sees_one_moment_and_holds_up_no_writer(serve, ours, tmp_path):
    api, written = ours.api.on(serve()), []

    def write_meanwhile(_):
        if not written:
            written.append(data(api.post("event", {"name": "Later"})))

    assert export_account(ours.id, tmp_path / "ours.zip", write_meanwhile)["records"]["event"] == 0
    assert len(ours.all("event")) == 1


def test_import_reports_the_parent_and_every_super_user(make_tenant, ours, tmp_path):
    child, path = make_tenant("Child", ours), tmp_path / "child.zip"
    child.make("user", username="root", super=True)
    child.make("user", manager=True)
    command("export_account", child.id, path)
    remove(child.id)

    result = command("import_account", path)

    assert (result["parent_account_id"], result["super_users"]) == (ours.id, ["root"])


def upload(tenant, content):
    form = {"file": SimpleUploadedFile("a.bin", content)}
    return data(tenant.api.upload("/v3/action/hosted_file/upload", form))[0]


def test_export_goes_on_without_a_file_that_is_lost_or_deleted_meanwhile(ours, tmp_path):
    lost, *others = sorted(
        (upload(ours, b"%d" % n) for n in range(3)), key=lambda f: f["hash_sha256"]
    )
    [name] = (name for name in backend().names() if lost["hash_sha256"] in name)
    backend().delete(name)
    path, calls = tmp_path / "ours.zip", []

    def delete_meanwhile(_):
        calls.append(_)
        if len(calls) == tables + 1:  # the records are read, and the first file
            data(ours.api.delete(f"hosted_file/{others[1]['id']}"))

    tables = sum(map(bool, rows_of(ours.id).values()))
    manifest = export_account(ours.id, path, delete_meanwhile)
    remove(ours.id)

    assert manifest["missing_files"] == [lost["hash_sha256"]]
    assert manifest["deleted_files"] == [others[1]["hash_sha256"]]
    [warning] = command("import_account", path)["warnings"]
    assert lost["hash_sha256"] in warning
    assert {file.pk for file in ours.all("hosted_file")} == {lost["id"], others[0]["id"]}


def test_verification_finds_a_wrong_size(ours):
    ours.change(ours.all("hosted_file", pk=upload(ours, BYTES)["id"])[0], size=10)

    with pytest.raises(CommandError, match="damaged: 1 of 1"):
        command("verify_files")
