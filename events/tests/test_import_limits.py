"""Files made to exhaust the server are refused, naming the limit, in little memory."""

import io
import tracemalloc
import zipfile

import pytest
from django.test import Client

from aether.errors import AetherError
from events.tests.importing import as_xlsx, import_url, read, send, values_read
from tests.support.api import refusal

MB = 1024 * 1024
HEADER = '<row><c t="inlineStr"><is><t>Email</t></is></c></row>'
STRINGS_LINK = b'<Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/>'


def workbook(rows="", strings="", before_rows="", prolog=""):
    """A workbook with exactly this XML, under the header `Email`."""
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(as_xlsx([]))) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        parts = {name: source.read(name) for name in source.namelist()}
        links = "xl/_rels/workbook.xml.rels"
        parts[links] = parts[links].replace(b"</Rel", STRINGS_LINK + b"</Rel")
        parts["xl/strings.xml"] = f"<sst>{strings}</sst>"
        parts["xl/worksheets/sheet1.xml"] = (
            f"{prolog}<worksheet>{before_rows}<sheetData>{HEADER}{rows}</sheetData></worksheet>"
        )
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def many_parts():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for number in range(10_001):
            archive.writestr(str(number), "")
    return file.getvalue()


SHARED = '<row><c t="s"><v>0</v></c></row>'
HOSTILE = {
    "zip bomb": (lambda: workbook(" " * 101 * MB), "100 MB"),
    "huge shared string": (
        lambda: workbook(strings=f"<si><t>{'x' * 50 * MB}</t></si>"),
        "2,000,000",
    ),
    "string repeated": (lambda: workbook(SHARED * 200, f"<si><t>{'x' * MB}</t></si>"), "100 MB"),
    "endless tag": (lambda: workbook(f'<row r="{"1" * 50 * MB}"/>'), "2,000,000"),
    "endless row": (lambda: workbook(f"<row>{'<c/>' * 5 * MB}</row>"), "16,384 columns"),
    "distant row": (lambda: workbook('<row r="999999999"/>'), "500,000 rows"),
    "deep nesting": (lambda: workbook("<a>" * 5 * MB), "50 levels"),
    "entities": (lambda: workbook(prolog='<!DOCTYPE a [<!ENTITY b "c">]>'), "no readable XLSX"),
    "many parts": (many_parts, "10,000 parts"),
    "endless line": (lambda: b"Email\n" + b"x" * 50 * MB, "Line 2 exceeds"),
    "endless columns": (lambda: b"Email" + b"," * 20_000, "16,384 columns"),
    "open quotes": (lambda: b"Email\n" + (b'x","' + b"y" * 999 + b"\n") * 4000, "quotation marks"),
}


@pytest.mark.parametrize("kind", HOSTILE)
def test_hostile_file_is_refused_in_little_memory(kind):
    make, limit = HOSTILE[kind]
    content = make()
    tracemalloc.start()
    try:
        with pytest.raises(AetherError) as refused:
            read(content)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()

    assert refused.value.status in (400, 413)
    assert limit in refused.value.detail
    assert peak < 40 * MB


def test_size_that_a_sheet_claims_is_ignored():
    runs = "<si><r><t>a@exam</t></r><r><t>ple.org</t></r><rPh><t>sound</t></rPh></si>"

    for claim in ("A1:XFD1048576", "A1"):
        content = workbook(SHARED, runs, before_rows=f'<dimension ref="{claim}"/>')

        assert values_read(content) == [{"email": "a@example.org"}]


def test_too_many_rows_are_refused_whatever_the_window(ours):
    assert "500,000 rows" in refusal(send(ours, b"Email\n" + b"x\n" * 500_001, end_at=1), 413)


@pytest.mark.parametrize("is_chunked", [False, True])
def test_oversize_upload_is_refused_while_it_arrives(is_chunked, ours, client):
    class EndlessUpload(io.RawIOBase):
        start = b'--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
        sent = 0

        def read(self, size):
            chunk = b"x" * size if self.sent else self.start
            self.sent += len(chunk)
            return chunk

    upload = EndlessUpload()
    environ = {"wsgi.input": upload, "CONTENT_TYPE": "multipart/form-data; boundary=b"}
    environ["CONTENT_LENGTH"] = str(2**62 if is_chunked else 101 * MB)
    environ |= {"HTTP_TRANSFER_ENCODING": "chunked"} if is_chunked else {}

    response = client.generic(
        "POST", import_url(ours.one("event")), headers=ours.api.headers, **environ
    )

    assert "100 MB" in refusal(response, 413)
    assert upload.sent <= (101 * MB if is_chunked else 0)


def test_upload_that_breaks_off_imports_nothing(ours):
    part = 'Content-Disposition: form-data; name="file"; filename="a.csv"'
    cut_off = (
        f"--x\r\n{part}\r\n\r\nEmail,Last Name\r\nada@example.org,Example\r\nbo@example.org,Sam"
    )
    url = f"/v3/action/event/{ours.one('event').pk}/import_registrants"

    reply = Client().generic(
        "POST", url, cut_off, "multipart/form-data; boundary=x", headers=ours.api.headers
    )

    assert refusal(reply, 400).startswith("file: ")
    assert ours.all("event_badge") == []
