"""Writes rows in the formats that Aether only reads, with other projects' writers."""

import io
from html import escape

import xlwt
from odf import opendocument, table, text


def as_xls(rows, formats=None, hidden=()):
    """`formats` has number formats by column; `hidden` has row numbers."""
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("List")
    styles = {at: xlwt.easyxf(num_format_str=code) for at, code in (formats or {}).items()}
    for number, row in enumerate(rows):
        sheet.row(number).hidden = number + 1 in hidden
        for at, value in enumerate(row):
            sheet.write(number, at, value, styles.get(at, xlwt.Style.default_style))
    book.save(file)
    return file.getvalue()


def as_ods(rows, hidden=()):
    document, file = opendocument.OpenDocumentSpreadsheet(), io.BytesIO()
    sheet = table.Table(name="List")
    for number, row in enumerate(rows, 1):
        line = table.TableRow(visibility="filter" if number in hidden else "visible")
        for value in row:
            cell = table.TableCell(valuetype="string")
            cell.addElement(text.P(text=value))
            line.addElement(cell)
        line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
        sheet.addElement(line)
    sheet.addElement(table.TableRow(numberrowsrepeated=1_048_000))
    document.spreadsheet.addElement(sheet)
    document.write(file)
    return file.getvalue()


def as_html(rows):
    lines = ("".join(f"<td>{escape(value)}</td>" for value in row) for row in rows)
    return f"<html><body><table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>".encode()
