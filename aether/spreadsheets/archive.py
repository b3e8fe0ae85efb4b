"""Opens an XLSX file's ZIP archive and streams its XML, so that no file can fill the memory."""

import zipfile
from collections.abc import Iterator
from functools import partial
from typing import IO, Any, NoReturn
from xml.parsers import expat

from aether.errors import TooLarge
from aether.spreadsheets import rows

_MOST_PARTS = 10_000
_MOST_NAMES = 2_000
_DEEPEST = 50
_CHUNK = 1 << 16

# A start tag with its attributes, or an end tag with the text before it. Names have no prefix.
Tag = tuple[str, dict[str, str] | None, str]


def open_archive(file: IO[bytes]) -> zipfile.ZipFile:
    file.seek(0)
    # Counted by their signature, because zipfile loads the whole list before it can be asked.
    parts = sum(chunk.count(b"PK\1\2") for chunk in iter(partial(file.read, 1 << 20), b""))
    if parts > _MOST_PARTS:
        raise beyond_limit(f"{_MOST_PARTS:,} parts")
    archive = zipfile.ZipFile(file)
    # zipfile unpacks no more than a part declares, a little at a time for these two methods.
    if sum(part.file_size for part in archive.infolist()) > rows.MAX_BYTES:
        raise rows.too_many_bytes()
    if {part.compress_type for part in archive.infolist()} - {0, zipfile.ZIP_DEFLATED}:
        raise zipfile.BadZipFile("no spreadsheet compresses this way")
    return archive


def beyond_limit(limit: str) -> TooLarge:
    return TooLarge(f"The workbook exceeds the import limit of {limit}.")


def tags(archive: zipfile.ZipFile, part: str) -> Iterator[Tag]:
    found: list[Tag] = []
    text: list[str] = []
    names: dict[str, str] = {}
    depth = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        text.clear()
        found.append((name.rpartition(":")[2], attributes, ""))

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        found.append((name.rpartition(":")[2], None, "".join(text)))
        text.clear()

    parser = expat.ParserCreate(intern=names)
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text.append
    parser.StartDoctypeDeclHandler = _refuse_entities
    since_last_tag = 0
    with archive.open(part) as source:
        for chunk in iter(partial(source.read, _CHUNK), b""):
            parser.Parse(chunk)
            since_last_tag = 0 if found else since_last_tag + len(chunk)
            if since_last_tag > rows.MAX_ROW_CHARACTERS:
                raise rows.row_too_long("A cell")
            if depth > _DEEPEST or len(names) > _MOST_NAMES:
                raise beyond_limit(f"{_DEEPEST} levels or {_MOST_NAMES:,} names of XML")
            yield from found
            found.clear()
        parser.Parse(b"", True)
        yield from found


def _refuse_entities(*_: Any) -> NoReturn:
    raise expat.ExpatError("a document type could expand without end")
