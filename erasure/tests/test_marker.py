import logging
import subprocess

import pytest
from django.db import connection

from aether.declarations.personal_data import declarations
from erasure.tests.marking import Marked, files_with, tables_with
from tests.support.api import data
from tests.support.commands import command
from tests.support.console import Console
from tests.support.tenants import everything_stored

ANN, BO = "qzannmark", "qzbomark"
# An upload that waits for its import goes, whoever is in it.
NOT_RECORDS = ("PendingImport", "PendingImportPart")


def in_sqlite_files(marker):
    """Read by another process: closing the file here would drop SQLite's locks on it."""
    name = connection.settings_dict["NAME"]
    found = subprocess.run(["grep", "-lsa", marker, name, f"{name}-wal"], capture_output=True)
    return bool(found.stdout)


@pytest.mark.usefixtures("disk", "transactional_db", "legacy_routes")
def test_nothing_of_an_erased_person_is_left_and_nothing_of_another_is_lost(
    ours, settings, tmp_path, caplog
):
    caplog.set_level(logging.INFO)
    settings.EMAIL_BACKEND = "aether.mail_files.PrivateFileBackend"
    settings.EMAIL_FILE_PATH = tmp_path / "mail"
    console, admin = Console(ours), ours.member("administrator")
    bo = Marked(ours, console, BO)
    others = everything_stored()
    ann = Marked(ours, console, ANN)
    comment = bo.add("post_comment", bo.member, post_id=ann.discussed)
    unsigned = data(ann.member.post("post", {"title": "Unsigned", "anonymous": True}))["id"]
    unsigned_before = data(admin.get(f"post/{unsigned}"))
    declared = {model.obj_type for model in declarations() if hasattr(model, "obj_type")}
    assert ann.types == declared, "Give the new type a marker in erasure/tests/marking.py."
    copies = {"audit_entry", "stored_reply", "pending_import_part"}
    assert tables_with(ANN) >= copies | {m._meta.db_table for m in declarations() if m.audited}
    bos_files = files_with(BO, tmp_path)
    assert len(files_with(ANN, tmp_path)) == len(bos_files) == 9

    data(ann.once(admin).post(f"/v3/action/user/{ann.ids['user']}/erase"))

    assert tables_with(ANN) == set()
    if connection.vendor == "sqlite":
        assert (in_sqlite_files(ANN), in_sqlite_files(BO)) == (False, True)
    command("export_account", ours.id, tmp_path / "ours.zip")
    assert files_with(ANN, tmp_path) == set()
    assert files_with(BO, tmp_path) == {*bos_files, tmp_path / "ours.zip"}
    assert ANN not in caplog.text.lower()
    left = everything_stored()
    naming = {label for label, rows in left.items() if ann.ids["person"] in str(rows)}
    assert naming <= {"live.FeedItem"}  # which holds IDs and times, and no values
    for label, rows in others.items():
        if not label.endswith(NOT_RECORDS):
            assert [row for row in rows if row not in left[label]] == [], label
    assert data(admin.get(f"post_comment/{comment}"))["content"] == BO
    assert data(admin.get(f"post/{ann.discussed}"))["title"] == "(erased)"
    assert data(admin.get(f"post/{unsigned}")) == unsigned_before
    assert data(ours.api.get(f"order/{ann.ids['order']}"))["person_id"] is None
    assert data(ours.api.get(f"order_line/{ann.ids['order_line']}"))["name"]
    assert len(ours.all("audit_entry", action="erase")) == 1
