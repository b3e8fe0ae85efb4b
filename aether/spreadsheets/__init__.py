"""Reads and writes CSV and XLSX files, within limits. It knows nothing of what they hold.

`opening.open_sheets` reads a file as rows of text. `formats.CSV` and `formats.xlsx_format` write
any table so that its text stays text.
"""
