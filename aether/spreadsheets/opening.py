"""Tells a workbook from text by its first bytes, and refuses what is neither."""

import io
from typing import IO

from aether.errors import BadInput
from aether.spreadsheets.delimited import text_sheets
from aether.spreadsheets.encoding import detect_encoding
from aether.spreadsheets.markup import is_markup, markup_sheets
from aether.spreadsheets.rows import MAX_BYTES, Note, Sheet, too_many_bytes

_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a gzip archive",
}


def open_sheets(
    file: IO[bytes], named_encoding: str | None = None
) -> tuple[list[Sheet], list[Note]]:
    """Each way to read the file, and any doubt about its encoding. The file must stay open."""
    if file.seek(0, io.SEEK_END) > MAX_BYTES:
        raise too_many_bytes()
    file.seek(0)
    start = file.read(4)
    if start in (b"PK\3\4", b"PK\5\6"):
        from aether.spreadsheets.workbook import workbook_sheets  # loads openpyxl

        return workbook_sheets(file), []
    if start == b"\xd0\xcf\x11\xe0":
        from aether.spreadsheets.old_workbook import old_workbook_sheets

        return old_workbook_sheets(file), []
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise BadInput.at("file", f"Is {kind}. Save the list as CSV or XLSX.")
    encoding = detect_encoding(file, named_encoding)
    read = markup_sheets if is_markup(file, encoding.name) else text_sheets
    return read(file, encoding.name), [encoding.doubt] if encoding.doubt else []
