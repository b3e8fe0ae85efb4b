import io

import pytest
from openpyxl import load_workbook

from aether.errors import BadInput
from aether.spreadsheets.formats import CSV, xlsx_format
from aether.spreadsheets.opening import open_sheets


def written(file_format, header, rows):
    file = io.BytesIO()
    file_format.write(file, header, rows)
    return file


@pytest.mark.parametrize("file_format", [CSV, xlsx_format("Rooms")], ids=["csv", "xlsx"])
def test_any_table_reads_back(file_format):
    file = written(file_format, ["name", "", "seats"], [["Salle d'été", None, 40]])

    sheets, doubts = open_sheets(file)

    assert [row.cells for row in sheets[0].rows()] == [
        ["name", "", "seats"],
        ["Salle d'été", "", "40"],
    ]
    assert doubts == []


@pytest.mark.parametrize(
    ("title", "name"),
    [("Rooms", "Rooms"), ("Q/A [2]", "Q A  2"), ("x" * 40, "x" * 31), ("?", "Sheet")],
)
def test_title_becomes_a_name_that_excel_accepts(title, name):
    assert load_workbook(written(xlsx_format(title), ["a"], [])).sheetnames == [name]


def test_table_beyond_excels_limit_is_refused_by_its_title():
    with pytest.raises(BadInput, match="These rooms exceed Excel's limit of 16,384 columns"):
        written(xlsx_format("Rooms"), ["a"] * 16_385, [])
