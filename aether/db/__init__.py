"""Columns, comparisons and queries that behave the same on SQLite and MariaDB."""
