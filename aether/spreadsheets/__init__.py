"""Reads and writes spreadsheets, within limits. It knows nothing of what they hold.

`opening.open_sheets` reads a CSV, XLSX, XLS or ODS file as rows of text, and `tables.find_table`
finds the table among them. A `vocabulary.Vocabulary` says what its headers mean, and `columns`
takes a person's corrections. `formats.CSV` and `formats.xlsx_format` write any table so that its
text stays text.
"""
