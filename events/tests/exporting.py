"""Reads exports back as an exhibitor's software would."""

import csv
import io
import json

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape


def export_url(exhibit):
    return f"/v3/action/event_exhibit/{exhibit.pk}/tracking_export"


def content_of(response):
    assert response.status_code == 200, response.content
    return b"".join(response.streaming_content)


def csv_rows(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def xlsx_rows(content):
    """openpyxl leaves the format's own escapes, such as _x0007_, to its caller."""
    rows = list(load_workbook(io.BytesIO(content)).active.iter_rows())
    assert {cell.data_type for row in rows for cell in row} <= {"s", "n", "b"}
    return [[unescape(c.value) if c.data_type == "s" else c.value for c in row] for row in rows]


def exported(api, exhibit):
    """The rows, as JSON."""
    return json.loads(content_of(api.get(export_url(exhibit), return_file="false")))["data"]
