"""Reads an Excel 97-2003 workbook (.xls), by way of a child process with limits of its own."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

import orjson

from aether.errors import BadInput
from aether.spreadsheets.archive import beyond_limit
from aether.spreadsheets.number_formats import show_number
from aether.spreadsheets.rows import HiddenRow, Row, Sheet
from aether.spreadsheets.spool import spooled_sheets

MEGABYTES = 512
SECONDS = 60

_PROGRAM = Path(__file__).with_name("old_workbook_child.py")
_OUT_OF_MEMORY = 3


def old_workbook_sheets(file: IO[bytes]) -> list[Sheet]:
    with tempfile.TemporaryFile() as copy:
        file.seek(0)
        shutil.copyfileobj(file, copy)
        copy.seek(0)
        with subprocess.Popen(
            [sys.executable, "-P", _PROGRAM, str(MEGABYTES), str(SECONDS)],
            stdin=copy,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={"PYTHONPATH": ":".join(filter(None, sys.path))},  # none of the server's secrets
        ) as child:
            assert child.stdout
            sheets = spooled_sheets("Excel 97-2003 workbook", _content(child.stdout))
    if child.returncode == _OUT_OF_MEMORY or child.returncode < 0:
        raise beyond_limit(f"{MEGABYTES} MB of memory or {SECONDS} s for an .xls file")
    if child.returncode:
        raise BadInput.at(
            "file",
            "Is no readable .xls workbook: it is damaged, has a password, or is another kind of"
            " document. Save the list as CSV or XLSX.",
        )
    return sheets


def _content(lines: IO[bytes]) -> Iterator[str | Row]:
    for line in lines:
        if not line.endswith(b"\n"):  # the child was stopped
            return
        item = orjson.loads(line)
        if isinstance(item, str):
            yield item
            continue
        number, is_hidden, from_1904, cells = item
        shown = [
            cell if isinstance(cell, str) else show_number(*cell, counts_from_1904=from_1904)
            for cell in cells
        ]
        yield (HiddenRow if is_hidden else Row)(number, shown)
