"""Finds the table of registrants in a file."""

from typing import IO

from aether.spreadsheets.tables import Table, find_table
from events.registrants.headers import REGISTRANTS


def open_table(file: IO[bytes], encoding: str | None = None) -> Table:
    """The file must stay open while the table is in use."""
    return find_table(file, REGISTRANTS, encoding=encoding)
