"""Reading the formats beside CSV and XLSX, and finding a table of any subject."""

import io
import tracemalloc
import zipfile
from datetime import date

import pytest

from aether.errors import BadInput, TooLarge
from aether.spreadsheets import delimited, old_workbook
from aether.spreadsheets.columns import chosen_positions, match_columns
from aether.spreadsheets.header_rows import Subject
from aether.spreadsheets.number_formats import show_number
from aether.spreadsheets.opening import open_sheets
from aether.spreadsheets.rows import HiddenRow
from aether.spreadsheets.tables import find_table
from aether.spreadsheets.vocabulary import Vocabulary
from events.registrants.table import open_table
from events.tests.test_import_limits import workbook
from tests.support.workbooks import as_ods, as_xls

MB = 1024 * 1024


def rows_in(content):
    [sheet], _ = open_sheets(io.BytesIO(content))
    return [(row.number, row.cells, type(row) is HiddenRow) for row in sheet.rows()]


def ods(rows):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("content.xml", f'<document><table name="A">{rows}</table></document>')
    return file.getvalue()


@pytest.mark.parametrize("size", [1, 7, 20, 1000])
def test_text_gives_the_same_rows_wherever_its_blocks_end(size, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK_CHARACTERS", size)
    content = 'a,b\r\n"two\r\n\r\nlines",é\r\n\r\n"x"y,z\r\n"open,1\r\n\ufeffc, d\x1a'.encode()

    [commas, *_], _ = open_sheets(io.BytesIO(content))

    assert [(row.number, row.cells, bool(row.fault)) for row in commas.rows()] == [
        (1, ["a", "b"], False),
        (2, ["two\n\nlines", "é"], False),
        (4, ["xy", "z"], False),
        (5, [], True),
        (6, ["c", "d"], False),
    ]


def test_text_is_refused_by_its_filled_rows_before_they_are_read(monkeypatch):
    monkeypatch.setattr("aether.spreadsheets.rows.MAX_ROWS", 3)
    full = b"Title\nEmail,Note\n" + b'a@example.org,"two\nlines"\n , \n\n' * 3

    assert len(list(open_table(io.BytesIO(full)).data_rows())) == 3
    with pytest.raises(TooLarge):
        open_table(io.BytesIO(full + b"b@example.org"))


def test_xls_cells_are_read_as_shown():
    row = ["Zoë", 2134, date(2031, 3, 9), True, 1.5]

    assert rows_in(as_xls([["A"], [], row], {1: "00000", 2: "dd/mm/yy"}, hidden=[3])) == [
        (1, ["A"], False),
        (3, ["Zoë", "02134", "2031-03-09", "TRUE", "1.5"], True),
    ]


def test_xls_that_needs_too_much_memory_is_refused(monkeypatch):
    monkeypatch.setattr(old_workbook, "MEGABYTES", 40)

    with pytest.raises(TooLarge, match="40 MB"):
        rows_in(as_xls([["A"]]) + bytes(50 * MB))


def test_xls_that_is_cut_short_is_refused():
    with pytest.raises(BadInput, match=r"no readable \.xls"):
        rows_in(as_xls([[f"text {n}"] for n in range(500)])[:5000])


def test_ods_cells_are_read_as_shown():
    cells = (
        '<table-cell value="2134"><p>02134</p></table-cell>'
        '<table-cell number-columns-repeated="2"/>'
        '<table-cell><annotation><p>Note</p></annotation><p>A<s c="2"/><a>b</a>c</p><p>d</p>'
        '</table-cell><table-cell date-value="2031-03-09"><p>9.3.31</p></table-cell>'
        '<table-cell value="447700900123"><p>4.48E+11</p></table-cell>'
    )

    assert rows_in(ods(f'<table-row number-rows-repeated="4"/><table-row>{cells}</table-row>')) == [
        (5, ["02134", "", "", "A  bc\nd", "2031-03-09", "447700900123"], False)
    ]
    assert rows_in(as_ods([["A"], ["B"]], hidden=[2])) == [(1, ["A"], False), (2, ["B"], True)]


@pytest.mark.parametrize(
    "content",
    [
        '<html><table><tr><th colspan="2">A &amp; B<th>C<tr><td>1<br>2</table></html>',
        '<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table><Row><Cell><Data>A &amp; B'
        '</Data></Cell><Cell ss:Index="3"><Data>C</Data></Cell></Row><Row><Cell><Data>1&#10;2'
        "</Data></Cell></Row></Table></Worksheet></Workbook>",
    ],
)
def test_markup_that_is_called_xls_is_read(content):
    assert rows_in(content.encode()) == [(1, ["A & B", "", "C"], False), (2, ["1\n2"], False)]


CELL = f"<table-cell><p>{'x' * 100_000}</p></table-cell>"
EXPANDING = {
    "rows": lambda: ods(f'<table-row number-rows-repeated="999999999">{CELL}</table-row>'),
    "columns": lambda: ods(
        '<table-row><table-cell number-columns-repeated="999999999"><p>x</p></table-cell>'
        "</table-row>"
    ),
    "spaces": lambda: ods(
        '<table-row><table-cell><p><s c="999999999"/></p></table-cell></table-row>'
    ),
    "sheets": lambda: b"<html>" + b"<table></table>" * 200,
    "span": lambda: b'<table><tr><td colspan="999999999">a<td>b',
    "tag": lambda: b"<table><tr><td " + b"x" * 3 * MB,
}


@pytest.mark.parametrize("kind", EXPANDING)
def test_file_that_expands_without_end_is_refused_in_little_memory(kind):
    content = EXPANDING[kind]()
    tracemalloc.start()
    try:
        with pytest.raises(TooLarge):
            open_sheets(io.BytesIO(content))
        assert tracemalloc.get_traced_memory()[1] < 40 * MB
    finally:
        tracemalloc.stop()


def test_empty_rows_do_not_count_towards_the_size_limit(monkeypatch):
    monkeypatch.setattr("aether.spreadsheets.rows.MAX_BYTES", MB)
    empty = "".join(
        f'<row r="{n}" ht="12.8"/><row r="{n + 1}"><c s="1"/></row>' for n in range(2, 90_000, 2)
    )
    last = '<row r="90000"><c t="inlineStr"><is><t>Ada</t></is></c></row>'
    last += '<row r="1048576" ht="12.8"/>'

    assert rows_in(workbook(empty + last)) == [(1, ["Email"], False), (90_000, ["Ada"], False)]


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        ("5550101", r"[<=9999999]###\-####;\(###\)\ ###\-####", "555-0101"),
        ("123456", "00000", "123456"),
        ("49301", '"+"General', "+49301"),
        ("1200", "#,##0.00", "1200"),
        ("0.5", "0%", "0.5"),
        ("-7", "000", "-7"),
        ("7", "@", "7"),
    ],
)
def test_number_is_shown_by_its_pattern_unless_it_is_an_amount(value, code, shown):
    assert show_number(value, code) == shown


def test_table_of_another_subject_is_found_matched_and_corrected(tmp_path):
    (tmp_path / "words.toml").write_text(
        '[names]\nroom = "room, raum"\nstart = "start time, beginn"\nname = "name"\n'
        '[absorbs]\nroom = "name"'
    )
    vocabulary = Vocabulary(tmp_path)
    content = b"Programme;Draft\n\nRaumname;Was;Your start time\nA;Opening;9:00\nB;Lunch;12:00"

    table = find_table(io.BytesIO(content), Subject(vocabulary))
    chosen = chosen_positions(table, {"was": "title"}, ["room", "start", "title"])

    assert [row.number for row in table.data_rows()] == [4, 5]
    assert match_columns(table.header, vocabulary, chosen) == {0: "room", 1: "title", 2: "start"}
