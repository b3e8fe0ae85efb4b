"""Fills a new database with made-up data through a release's own code, and saves it as text.

Run it in a checkout of the release, once without DATABASE_URL and once with that of an empty
MariaDB database. The folder 1.0.0 was made so from commit 0a071a2:

    PYTHONPATH=. python PATH/TO/make_fixture.py FOLDER
"""

# It imports by the names of the release, once Django is set up.
# ruff: noqa: E402, I001
import json
import os
import subprocess
import sys
from datetime import UTC, date, datetime
from decimal import Decimal
from hashlib import sha256
from pathlib import Path

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection, models, transaction
from django.test.utils import setup_test_environment
from django_otp.plugins.otp_totp.models import TOTPDevice

from aether.api.resources import registry
from aether.errors import AetherError
from aether.tenancy.scope import unscoped
from events.models.pending import PendingImport, PendingImportPart
from hosted_files.models import MediaJob, UnsettledBytes
from lookups.models import LOOKUP_TYPES
from tests.support.api import data
from tests.support.console import PASSWORD, Console, change_url, make_staff
from tests.support.tenants import Tenant, platform_api

MOMENT = datetime(2026, 3, 29, 1, 30, 15, 123456, UTC)
AWKWARD = "Größe 😀 \\ ' \" %s\n\tend "
KEPT_LOOKUPS = ("PT", "PT-11", "Europe/Lisbon")
# These decide whether a row is served at all.
LEFT_AS_THEY_ARE = {"enable", "hide", "enable_from", "enable_to", "parent_account"}


def candidates(field, tenant):
    """Values for a column; the first that the release accepts is kept."""
    if field.is_relation:
        return [tenant.one(field.related_model.obj_type).pk]
    if field.choices:
        return [field.choices[-1][0]]
    by_kind = {
        models.BooleanField: [not field.get_default()],
        models.IntegerField: [7],
        models.DecimalField: [Decimal("12.50")],
        models.FloatField: [38.75],
        models.DateTimeField: [MOMENT],
        models.DateField: [date(2026, 3, 29)],
        models.JSONField: [{"é": [1.5, 2**62, None, True]}, ["event:read"]],
        models.TextField: [AWKWARD],
    }
    text = [f"{field.name} é", "ada@example.org", "https://example.org/", "Europe/Lisbon", "EUR"]
    return next((values for kind, values in by_kind.items() if isinstance(field, kind)), text)


def fill_columns(tenant, record):
    """A lost value shows only in a column that had one."""
    for field in record._meta.concrete_fields:
        is_set = getattr(record, field.attname) not in (None, field.get_default())
        if is_set or not field.editable or field.name in LEFT_AS_THEY_ARE:
            continue
        for value in candidates(field, tenant):
            trial = tenant.fresh(record)
            try:
                with tenant.scope(), transaction.atomic():
                    trial.assign(field.attname, field.clean(value, trial))
                    trial.save()
                    transaction.set_rollback(True)
            except (ValidationError, AetherError):
                continue
            record.assign(field.attname, value)
            break
    with tenant.scope():
        record.save()


def fill_account(tenant):
    for obj_type in registry:
        tenant.one(obj_type)
    for obj_type in sorted(set(registry) - {"audit_entry"}):
        fill_columns(tenant, tenant.fresh(tenant.one(obj_type)))
    event = tenant.one("event")
    tenant.make("data_store", for_type="event", for_id=event.pk)
    tenant.make("lu_country", group="PT", name=None, name_override="Home")
    tenant.make("event", hide=True, enable=False)
    data(tenant.api.delete(f"site/{tenant.make('site').pk}"))
    data(tenant.api.with_headers(idempotency_key="once").post("post/", {"title": "Once"}))
    pending = tenant.make("hosted_file", status="pending")
    with tenant.scope():
        MediaJob.objects.create(hosted_file=pending, source_id=pending.pk, recipe={"page": 1})
        upload = PendingImport.objects.create(event=event, staff_id="0" * 20, filename="a.csv")
        PendingImportPart.objects.create(pending_import=upload, position=0, content=b"\0\xffa,b")
    UnsettledBytes.objects.create(name="lost", account_id=tenant.id, sha256="0" * 64)


def add_staff(tenant):
    staff = make_staff(tenant, group="Read only", password=PASSWORD)
    staff.user_permissions.add(staff.groups.get().permissions.first())
    console = Console(tenant, superuser=True)
    assert console.submit(change_url(tenant.make("site")), name="Renamed").status_code == 302
    TOTPDevice.objects.create(user=console.staff, name="Phone")
    return staff.username


def add_file(tenant):
    link = {"link_to_type": "event", "link_to_id": tenant.one("event").pk}
    form = {"file": SimpleUploadedFile("notes.txt", AWKWARD.encode()), **link}
    data(tenant.api.upload("/v3/action/hosted_file/upload", form))
    return tenant.all("hosted_file", filename="notes.txt")[0].pk


def fill():
    """Returns what a user of this database knows, and what the release answers them."""
    with unscoped("the thousands of other seeded rows would only lengthen the fixture"):
        for model in LOOKUP_TYPES.values():
            model.objects.exclude(group__in=KEPT_LOOKUPS).delete()
    ours = Tenant("Made-up Society")
    Tenant("Made-up Chapter", parent=ours).one("event_badge")
    fill_account(ours)
    ours.make("user", username="ada", password=PASSWORD)
    ours.api.post("/v3/action/user/authenticate", {"username": "ada", "password": "not this one"})
    keys = {
        "server": ours.api,
        "browser": ours.browser,
        "platform": platform_api(),
        "revoked": ours.key(revoked_on=MOMENT),
    }
    staff, file_id = add_staff(ours), add_file(ours)
    folder = settings.AETHER_DATA_DIR / "files"
    return {
        "account_id": ours.id,
        "keys": {name: api.headers["x-aether-api-key"] for name, api in keys.items()},
        "logins": {"user": "ada", "staff": staff, "password": PASSWORD},
        "downloads": {file_id: AWKWARD},
        "files": {
            str(path.relative_to(folder)): path.read_text()
            for path in folder.rglob("*")
            if path.is_file()
        },
        "replies": {
            f"{obj_type}/{record.pk}": reply.json()["data"]
            for obj_type in sorted(registry)
            for record in ours.all(obj_type)[-3:]
            if (reply := ours.api.get(f"{obj_type}/{record.pk}")).status_code == 200
        },
    }


def dump():
    if connection.vendor == "sqlite":
        return "\n".join(connection.connection.iterdump()) + "\n"
    source = connection.settings_dict
    where = [f"--host={source['HOST']}", f"--port={source['PORT'] or 3306}", "-u", source["USER"]]
    how = ["--compact", "--hex-blob", "--skip-triggers", "--skip-extended-insert"]
    variables = {**os.environ, "MYSQL_PWD": source["PASSWORD"]}
    command = ["mariadb-dump", "--no-defaults", *where, *how, source["NAME"]]
    lines = subprocess.check_output(command, env=variables).decode().split("\n")
    return "\n".join(line for line in lines if not line.startswith("/*"))


def main(folder):
    setup_test_environment()
    call_command("setup")
    name = "sqlite" if connection.vendor == "sqlite" else "mariadb"
    known = fill()
    replies = [json.dumps(each, ensure_ascii=False) for each in known.pop("replies").items()]
    (folder / f"{name}.json").write_text(json.dumps(known, ensure_ascii=False, indent=2) + "\n")
    (folder / f"{name}-replies.jsonl").write_text("\n".join(replies) + "\n")
    (folder / f"{name}.sql").write_text(dump())
    migrations = sorted(Path().glob("*/migrations/0*.py"))
    digests = [f"{sha256(path.read_bytes()).hexdigest()}  {path}\n" for path in migrations]
    (folder / "migrations.sha256").write_text("".join(digests))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
