"""What each column of a table is read as, and how a person corrects that."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from aether.errors import BadInput
from aether.spreadsheets.rows import MAX_ROWS, HiddenRow, Note, Row, too_many_rows
from aether.spreadsheets.tables import Table
from aether.spreadsheets.text import clean, key_of, quoted
from aether.spreadsheets.vocabulary import Vocabulary

IGNORED = "ignored"

_MOST_SAMPLES = 50
_MOST_SAMPLED_WELL = 500  # columns; one value is kept of each of the rest
_LONGEST_SAMPLE = 200
_MOST_HEADERS_NAMED = 40


@dataclass
class Samples:
    """What one pass over a table shows, in little memory."""

    width: int
    row_count: int = 0
    hidden_count: int = 0
    first_hidden: int = 0
    values: dict[int, list[str]] = field(default_factory=dict)  # each column's first, by position

    def __post_init__(self) -> None:
        self._wanted = list(range(self.width))

    def add(self, row: Row) -> None:
        self.row_count += 1
        if self.row_count > MAX_ROWS:
            raise too_many_rows()
        if type(row) is HiddenRow:
            self.hidden_count += 1
            self.first_hidden = self.first_hidden or row.number
        if self._wanted and not row.fault:
            self._sample(row.cells)

    def _sample(self, cells: list[str]) -> None:
        full = set()
        for position in self._wanted:
            if position >= len(cells):
                break
            if cells[position] and (text := clean(cells[position][:_LONGEST_SAMPLE])):
                values = self.values.setdefault(position, [])
                values.append(text)
                if len(values) == _MOST_SAMPLES or position >= _MOST_SAMPLED_WELL:
                    full.add(position)
        if full:
            self._wanted = [position for position in self._wanted if position not in full]

    def doubts(self) -> list[Note]:
        if not self.hidden_count:
            return []
        reason = (
            f"Hidden rows are read too, and this sheet has {rows_in_words(self.hidden_count)}"
            " hidden, by a filter or by hand. Delete those that are not wanted."
        )
        return [Note(self.first_hidden, reason)]


def sample_table(table: Table) -> Samples:
    samples = Samples(len(table.header))
    for row in table.data_rows():
        samples.add(row)
    return samples


def match_columns(
    header: Sequence[str], vocabulary: Vocabulary, chosen: Mapping[int, str] | None = None
) -> dict[int, str]:
    """By position, each column's field, for a table in which a field has one column.

    A chosen column comes first, then the clearest header, then the leftmost.
    """
    fields = dict(chosen or {})
    meanings = enumerate(map(vocabulary.meaning, header))
    for position, meaning in sorted(meanings, key=lambda m: m[1].is_vague + m[1].has_remark):
        if position not in fields and meaning.field and meaning.field not in fields.values():
            fields[position] = meaning.field
    return {position: fields.get(position, IGNORED) for position in range(len(header))}


def chosen_positions(
    table: Table, columns: Mapping[str, str], fields: Collection[str]
) -> dict[int, str]:
    """Checks a person's corrections, from header to field. "Column 3" names the third."""
    chosen: dict[int, str] = {}
    keys = [key_of(header) for header in table.header]
    numbered = {f"column{position + 1}": position for position in range(len(keys))}
    for name, target in columns.items():
        if not isinstance(target, str) or target not in fields:
            raise BadInput.at("columns", f"{quoted(name)} must be one of {', '.join(fields)}.")
        key = key_of(name)
        positions = [at for at, header in enumerate(table.header) if header == name]
        positions = positions or [at for at, each in enumerate(keys) if key and each == key]
        if not positions and key not in numbered:
            raise BadInput.at("columns", f"No header is {quoted(name)}. {headers_found(table)}")
        chosen |= dict.fromkeys(positions or [numbered[key]], target)
    return chosen


def describe_columns(table: Table, fields: Iterable[str]) -> list[dict[str, Any]]:
    """For a reply's `meta.columns`."""
    return [
        {"header": header, "field": name, "row": table.header_row}
        for header, name in zip(table.header, fields, strict=True)
    ]


def headers_found(table: Table) -> str:
    if not table.header_row:
        return "The table has no header row."
    return f"The headers in row {table.header_row} are {listed(filter(None, table.header))}."


def listed(texts: Iterable[str]) -> str:
    found = list(texts)
    more = " and more" if len(found) > _MOST_HEADERS_NAMED else ""
    return (", ".join(map(quoted, found[:_MOST_HEADERS_NAMED])) or "none") + more


def rows_in_words(count: int) -> str:
    return "1 row" if count == 1 else f"{count:,} rows"
