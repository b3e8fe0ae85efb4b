"""Registrant import: `table` opens a file, `reading` makes sense of it, `importing` saves it."""
