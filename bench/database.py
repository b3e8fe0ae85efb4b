import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import django

from bench.client import command
from bench.servers import MariaDB, Redis, own_settings


@contextmanager
def throwaway_installation() -> Iterator[tuple[Path, dict[str, str]]]:
    """Sets Django up on its own MariaDB and Redis. Yields a scratch folder and the settings."""
    tuning = ("--character-set-server=utf8mb4", "--innodb-buffer-pool-size=1G")
    with tempfile.TemporaryDirectory(prefix="aether-bench-") as name:
        folder = Path(name)
        with MariaDB(folder, *tuning) as database, Redis(folder) as redis:
            variables = own_settings(folder, DATABASE_URL=database.url, REDIS_URL=redis.url)
            command(variables, "setup")
            os.environ.update(variables)
            django.setup()
            yield folder, variables
