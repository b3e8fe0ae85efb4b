"""Turns CSV and XLSX files into rows of text, within limits. It knows nothing of registrants."""
