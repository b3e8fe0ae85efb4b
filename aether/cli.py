"""The `aether` command, which `manage.py` is in a checkout."""

import gc
import os
import sys
from importlib import import_module

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):  # Django would print its own
        sys.stdout.write(f"Aether {_version()}\n")
        return
    # Starting and migrating make millions of objects, and Python would look them over often.
    gc.set_threshold(20_000)
    settings_module = os.environ.setdefault("DJANGO_SETTINGS_MODULE", "aether.settings")
    try:
        import_module(settings_module)
    except ImproperlyConfigured as error:
        sys.exit(f"Error: {error}")
    execute_from_command_line(sys.argv)


def _version() -> str:
    from importlib import metadata

    try:
        return metadata.version("aether")
    except metadata.PackageNotFoundError:
        sys.exit("Error: Aether is not installed, so it has no version. Run `pip install .`.")
