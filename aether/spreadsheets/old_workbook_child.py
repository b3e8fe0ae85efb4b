"""Run as `old_workbook_child.py MEGABYTES SECONDS`, with an .xls file as standard input.

It prints a line of JSON for each visible sheet's name and each row. xlrd holds a whole sheet in
memory and believes the sizes that a file claims, which is why this is a program of its own.
"""

import resource
import signal
import sys
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import orjson
import xlrd


def content(data: bytes) -> Iterator[object]:
    book = xlrd.open_workbook(
        file_contents=data,
        logfile=sys.stderr,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,  # PHP's writers trip this check with sound files
    )
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        if not sheet.visibility:
            yield sheet.name
            for number in range(sheet.nrows):
                is_hidden = number in sheet.rowinfo_map and sheet.rowinfo_map[number].hidden
                cells = [value_of(cell, book) for cell in sheet.row(number)]
                yield number + 1, bool(is_hidden), bool(book.datemode), cells
        book.unload_sheet(index)


def value_of(cell: Any, book: Any) -> str | tuple[str, str]:
    """Text, or a number with its format."""
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        built_in = "yyyy-mm-dd" if cell.ctype == xlrd.XL_CELL_DATE else ""
        return repr(cell.value), ((known and known.format_str) or built_in)[:255]
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return cell.value.replace("\r\n", "\n")


if __name__ == "__main__":
    with suppress(ValueError):  # macOS refuses, and so does a lower limit that is already set
        resource.setrlimit(resource.RLIMIT_DATA, (int(sys.argv[1]) * 2**20,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    signal.alarm(int(sys.argv[2]))
    try:
        for item in content(sys.stdin.buffer.read()):
            sys.stdout.buffer.write(orjson.dumps(item) + b"\n")
    except MemoryError:
        sys.exit(3)
