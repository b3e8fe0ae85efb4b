"""A throwaway MariaDB database for a benchmark, on the server that DATABASE_URL names."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import django

ROOT = Path(__file__).resolve().parent.parent


@contextmanager
def throwaway_database() -> Iterator[Path]:
    """Sets Django up on it, for child processes too, and yields a scratch folder."""
    url = urlsplit(os.environ.get("DATABASE_URL", ""))
    if url.scheme not in ("mysql", "mariadb"):
        sys.exit("Set DATABASE_URL to a MariaDB server, as mysql://root@127.0.0.1/aether")
    name = f"aether_bench_{os.getpid()}"
    with tempfile.TemporaryDirectory(prefix="aether-bench-") as folder:
        os.environ["DATABASE_URL"] = url._replace(path=f"/{name}").geturl()
        os.environ["AETHER_DATA_DIR"] = folder
        os.environ["DJANGO_SETTINGS_MODULE"] = "aether.settings"
        os.environ.pop("REDIS_URL", None)
        sys.path.insert(0, str(ROOT))
        django.setup()
        from django.db import connection

        connection.settings_dict["TEST"]["NAME"] = name
        connection.creation.create_test_db(verbosity=0, serialize=False)
        try:
            yield Path(folder)
        finally:
            connection.creation.destroy_test_db(verbosity=0)
