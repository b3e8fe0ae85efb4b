"""A person with a marker in every field and file of every type that can hold their data."""

import io
import zlib
from contextlib import suppress
from itertools import count
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from aether.declarations.columns import Kind
from aether.declarations.resources import registry
from events.tests.importing import as_form, send
from tests.support.api import data
from tests.support.console import admin_url, change_url
from tests.support.tenants import logged_in

# These take only certain values.
_CHOSEN = {"for_type", "link_to_type", "status", "currency", "direction", "capability_li_json"}
_CHOSEN |= {"password"}
_keys = count()


class Marked:
    """Every write carries an Idempotency-Key. `types` collects what has been marked."""

    def __init__(self, tenant, console, marker):
        self.tenant, self.console, self.marker = tenant, console, marker
        self.address, self.types, self.ids = f"{marker}@example.org", set(), {}
        self._as_member()
        self._as_attendee()
        self._in_the_past()

    def _as_member(self):
        person = self.add("person")
        user = self.add("user", person_id=person, allow_auth_key=True)
        self.member = logged_in(self.tenant.browser, self.tenant.all("user", pk=user)[0])
        self.add("user_role", user_id=user)
        for obj_type in ("address", "contact", "data_store", "activity_log"):
            self.add(obj_type, for_type="person", for_id=person)
        for name in (name for name in registry if name.startswith("lu_")):
            self.add(name, only=("name", "description", "notes"), for_type="person", for_id=person)
        self.add("activity_log", self.member)
        self.add("journal_entry", self.member, journal_id=self.add("journal", self.member))
        self.discussed = self.add("post", self.member)
        self.attach("post", self.discussed, self.member)
        self.add("post_comment", self.member, post_id=self.add("post", self.member))
        order = self.add("order", only=("notes", "data_json"), person_id=person)
        self.add("order_line", only=("notes", "cfg_json"), order_id=order)
        self.add("address", for_type="order", for_id=order)
        for obj_type in ("person", "journal_entry", "post", "post_comment"):
            self.attach(obj_type, self.ids[obj_type], self.member)
        mail = {"to_email": self.address, "subject": self.marker, "body_text": self.marker}
        data(self.once().post("/v3/action/email/send", mail))
        self.tenant.api.get(f"/user/{self.address}/email_auth_key_url")

    def _as_attendee(self):
        header = ["Email", "First name", "Last name", "Company", "City", "Diet"]
        rows = [header, [self.address, *[self.marker] * 5]]
        data(send(self.tenant, rows, self.once(), return_detail="true"))
        data(send(self.tenant, rows, self.once(), dry_run="true"))
        upload = {"event": self.tenant.one("event").pk, **as_form(rows)}
        assert self.console.post("/admin/events/import/", upload).status_code == 302
        [registrant] = self.tenant.all("event_person", external_id=self.address)
        values = self.values("event_person") | {"external_id": self.address}
        self.ids["event_person"] = of = registrant.pk
        data(self.once().patch(f"event_person/{of}", values | {"person_id": self.ids["person"]}))
        self.types.add("event_person")
        self.add("event_person_profile", event_person_id=of)
        badge = self.add("event_badge", event_person_id=of)
        self.add("event_exhibit_tracking", event_badge_id=badge)
        self.add("event_check_in", event_badge_id=badge)
        data(self.once().post(f"/v3/action/event_badge/{badge}/reissue"))
        presenter = self.add("event_presenter", event_person_id=of)
        slides = self.attach("event_presenter", presenter)
        self.add("event_file", hosted_file_id=slides, for_type="event_presenter", for_id=presenter)
        for obj_type in ("person", "event_badge"):
            [record] = self.tenant.all(obj_type, pk=self.ids[obj_type])
            saved = self.console.submit(change_url(record), notes=f"{self.marker} typed")
            assert saved.status_code == 302

    def _in_the_past(self):
        """Records that are gone before the erasure, whose copies are not."""
        ids = dict(self.ids)
        badge = self.add("event_badge", event_person_id=ids["event_person"])
        self.add("event_exhibit_tracking", event_badge_id=badge)
        data(self.once().delete(f"event_badge/{badge}", cascade="true"))
        for obj_type in ("post", "journal"):
            self.attach(obj_type, self.add(obj_type, self.member), self.member)
            data(self.once(self.member).delete(f"{obj_type}/{self.ids[obj_type]}"))
        url = admin_url(
            "contact", "delete", self.add("contact", for_type="user", for_id=ids["user"])
        )
        assert self.console.post(url, {"post": "yes"}).status_code == 302
        self.ids = ids

    def add(self, obj_type, api=None, only=None, **given):
        values = {n: v for n, v in self.values(obj_type).items() if only is None or n in only}
        payload = self.tenant.payload(obj_type, **values | given)
        self.ids[obj_type] = data(self.once(api).post(obj_type, payload))["id"]
        self.types.add(obj_type)
        return self.ids[obj_type]

    def attach(self, obj_type, record_id, api=None):
        content = f"{self.marker} {next(_keys)}".encode()
        form = {"file": SimpleUploadedFile(f"{self.marker}.txt", content)}
        form |= {"link_to_type": obj_type, "link_to_id": record_id}
        [file] = data(self.once(api).upload("/v3/action/hosted_file/upload", form))
        data(self.once().patch(f"hosted_file/{file['id']}", self.values("hosted_file")))
        [link] = self.tenant.all("hosted_file_link", hosted_file=file["id"])
        data(self.once().patch(f"hosted_file_link/{link.pk}", self.values("hosted_file_link")))
        self.types |= {"hosted_file", "hosted_file_link"}
        return file["id"]

    def values(self, obj_type):
        writable = [c for c in registry[obj_type].columns.values() if not c.read_only]
        return {
            column.name: {"of": self.marker} if column.kind is Kind.JSON else self._text(column)
            for column in writable
            if column.kind in (Kind.TEXT, Kind.JSON) and column.name not in _CHOSEN
        }

    def _text(self, column):
        return self.address if "email" in column.name else self.marker

    def once(self, api=None):
        return (api or self.tenant.api).with_headers(idempotency_key=str(next(_keys)))


def tables_with(marker):
    """Of every table of the database, with whatever is compressed in it unpacked."""
    found = set()
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f"SELECT * FROM {connection.ops.quote_name(table)}")
            cells = (cell for row in cursor.fetchall() for cell in row)
            if any(_holds(marker, c if isinstance(c, bytes) else str(c).encode()) for c in cells):
                found.add(table)
    return found


def files_with(marker, directory):
    paths = (path for path in Path(directory).rglob("*") if path.is_file())
    return {path for path in paths if _holds(marker, path.read_bytes())}


def _holds(marker, content):
    unpacked = b""
    with suppress(zlib.error):
        unpacked = zlib.decompress(content)
    with suppress(BadZipFile), ZipFile(io.BytesIO(content)) as archive:
        unpacked = b"".join(map(archive.read, archive.namelist()))
    return marker.encode() in (content + unpacked).lower()
