"""What the import's tests share. Everyone in layouts/ is made up."""

import csv
import io
from pathlib import Path

from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

from events.registrants.reading import read_registrants, survey_table
from events.registrants.table import open_table
from tests.support.api import data

LAYOUTS = {path.stem: path for path in sorted(Path(__file__).with_name("layouts").glob("*.csv"))}


def rows_of(layout):
    with LAYOUTS[layout].open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def as_csv(rows, encoding="utf-8", **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows, adjust=None):
    workbook, file = Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    if adjust:
        adjust(workbook)
    workbook.save(file)
    return file.getvalue()


def _as_bytes(content):
    if isinstance(content, list):
        return as_csv(content)
    return content.encode() if isinstance(content, str) else content


def read(content, encoding=None):
    return read_registrants(survey_table(open_table(io.BytesIO(_as_bytes(content)), encoding)))


def values_read(content):
    return [registrant.values for registrant in read(content).registrants.values()]


def import_url(event):
    return f"/v3/action/event/{event.pk}/import_registrants"


def as_form(content):
    return {"file": SimpleUploadedFile("registrants.csv", _as_bytes(content))}


def send(tenant, content, api=None, **query):
    return (api or tenant.api).upload(import_url(tenant.one("event")), as_form(content), **query)


def imported(tenant, content, **query):
    """The `meta` of an import that succeeded."""
    response = send(tenant, content, **query)
    data(response)
    return response.json()["meta"]


def counts(meta):
    return meta["created"], meta["updated"], meta["unchanged"]


def many(count):
    return [["Email", "First name"], *([f"p{n}@example.org", f"P{n}"] for n in range(count))]
