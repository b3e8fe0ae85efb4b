"""The console's screens for files."""

from hosted_files.admin import files, links  # noqa: F401
