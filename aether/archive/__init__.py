"""One account, records and files, as a zip archive. docs/operations.md describes the format."""
