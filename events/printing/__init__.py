"""Badges as PDFs: which ones, what each shows, where it lies on the sheet, and typst."""
