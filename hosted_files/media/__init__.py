"""Turns one local file into another, in child processes. It knows nothing of records."""
