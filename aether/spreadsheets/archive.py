"""Opens a workbook's ZIP archive and streams its XML, so that no file can fill the memory."""

import re
import zipfile
from collections.abc import Iterator
from functools import partial
from itertools import accumulate
from typing import IO, Any, NoReturn
from xml.parsers import expat

from aether.errors import TooLarge
from aether.spreadsheets import rows

_MOST_PARTS = 10_000
_MOST_NAMES = 2_000
_DEEPEST = 50
_CHUNK = 1 << 16
# Formatting a whole column can make a spreadsheet save a million rows with nothing in them.
_MOST_WITH_EMPTY_ROWS = 5 * rows.MAX_BYTES
# Atomic groups, since before Python 3.11.5 `(?:...)++` also takes the start of a row that fails.
_EMPTY_ROWS = re.compile(rb'(?><row r="\d{1,7}"[^<>/]*+(?:/>|>(?><c [^<>/]*+/>)*+</row>))++')

# A start tag with its attributes or an end tag, and the text before it. Names have no prefix.
Tag = tuple[str, dict[str, str] | None, str]


def open_archive(file: IO[bytes]) -> zipfile.ZipFile:
    file.seek(0)
    # Counted by their signature, because zipfile loads the whole list before it can be asked.
    parts = sum(chunk.count(b"PK\1\2") for chunk in iter(partial(file.read, 1 << 20), b""))
    if parts > _MOST_PARTS:
        raise beyond_limit(f"{_MOST_PARTS:,} parts")
    archive = zipfile.ZipFile(file)
    if {part.compress_type for part in archive.infolist()} - {0, zipfile.ZIP_DEFLATED}:
        raise zipfile.BadZipFile("no spreadsheet compresses this way")
    # zipfile unpacks no more than a part declares, a little at a time for these two methods.
    declared = sum(part.file_size for part in archive.infolist())
    if declared > _MOST_WITH_EMPTY_ROWS:
        raise rows.too_many_bytes()
    if declared > rows.MAX_BYTES:
        sizes = (len(chunk) for part in archive.infolist() for chunk in _chunks(archive, part))
        if any(size > rows.MAX_BYTES for size in accumulate(sizes)):
            raise rows.too_many_bytes()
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
        found.append((name.rpartition(":")[2], attributes, "".join(text)))
        text.clear()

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
    for chunk in _chunks(archive, part):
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


def _chunks(archive: zipfile.ZipFile, part: str | zipfile.ZipInfo) -> Iterator[bytes]:
    """Without empty rows, but for the one at which a chunk ends."""
    with archive.open(part) as source:
        for chunk in iter(partial(source.read, _CHUNK), b""):
            yield _EMPTY_ROWS.sub(b"", chunk)


def _refuse_entities(*_: Any) -> NoReturn:
    raise expat.ExpatError("a document type could expand without end")
