import os
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import environ

from aether.settings import environment
from aether.settings.environment import DATA_DIR, BadSetting

AETHER_QUERY_SECONDS = environment.number("AETHER_QUERY_SECONDS", 15)
# Above the 50 s for which MariaDB lets a write wait for a row.
AETHER_DATABASE_SILENCE_SECONDS = environment.number("AETHER_DATABASE_SILENCE_SECONDS", 60)

_TLS_MODES = ("DISABLED", "PREFERRED", "REQUIRED", "VERIFY_CA", "VERIFY_IDENTITY")
_TLS_FILES = ("ca", "capath", "cert", "key")
_DRIVER_OPTIONS = frozenset(
    """auth_plugin autocommit binary_prefix charset client_flag collation compress connect_timeout
    database db host init_command isolation_level local_infile multi_statements passwd password
    port read_default_file read_default_group read_timeout server_public_key_path sql_mode
    unix_socket use_unicode user write_timeout""".split()  # noqa: SIM905
)


def _sqlite(path: str) -> dict[str, Any]:
    with suppress(OSError):  # SQLite gives its other files the mode of this one
        Path(path).touch(mode=0o600, exist_ok=False)
    for suffix in ("", "-wal", "-shm"):
        environment.keep_private(Path(path + suffix))
    return {
        "ENGINE": "aether.db.backends.sqlite3",
        "NAME": path,
        # Writers then queue for the lock instead of failing as "database is locked".
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        },
    }


def _driver_options(given: dict[str, Any]) -> dict[str, Any]:
    options = {name.lower().replace("-", "_"): value for name, value in given.items()}
    tls = _take_tls_options(options)
    if not options.keys() <= _DRIVER_OPTIONS:
        # Not named: after a stray ? it could be the rest of a password.
        raise BadSetting("DATABASE_URL", "has an option that mysqlclient does not know")
    return options | tls


def _take_tls_options(options: dict[str, Any]) -> dict[str, Any]:
    files = {name: str(path) for name in _TLS_FILES if (path := options.pop(f"ssl_{name}", ""))}
    for name, path in files.items():
        if not os.access(path, os.R_OK):
            raise BadSetting("DATABASE_URL", f"has an ssl_{name} that cannot be read")
    is_on = environment.FLAGS.get(str(options.pop("ssl", bool(files))).lower())
    if is_on is None:
        raise BadSetting("DATABASE_URL", "must have ssl=true or ssl=false")
    has_authority = "ca" in files or "capath" in files
    implied = "VERIFY_IDENTITY" if has_authority else "REQUIRED" if is_on else ""
    mode = str(options.pop("ssl_mode", implied)).upper().replace("-", "_")
    if mode and mode not in _TLS_MODES:
        raise BadSetting("DATABASE_URL", f"must have an ssl_mode among {', '.join(_TLS_MODES)}")
    return {name: value for name, value in (("ssl_mode", mode), ("ssl", files)) if value}


def _from_url(url: str) -> dict[str, Any]:
    scheme, _, rest = url.partition("://")
    if scheme not in ("mysql", "mariadb", "sqlite"):
        raise BadSetting("DATABASE_URL", "must start with mysql:// or sqlite://")
    try:
        config = environ.Env.db_url_config(f"{scheme.replace('mariadb', 'mysql')}://{rest}")
    except ValueError:
        raise BadSetting("DATABASE_URL", "is not a valid URL") from None
    if config.get("NAME", "") in ("", ":memory:"):
        raise BadSetting("DATABASE_URL", "must end in the name of a database")
    if scheme == "sqlite":
        return _sqlite(config["NAME"])
    if find_spec("MySQLdb") is None:
        raise BadSetting("DATABASE_URL", "needs mysqlclient: install Aether's extra `mysql`")
    config["ENGINE"] = "aether.db.backends.mysql"
    config["OPTIONS"] = {
        "charset": "utf8mb4",
        "connect_timeout": 2,
        # Without it, a server with another default would cut long values silently.
        "init_command": "SET sql_mode='STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'",
        **_driver_options(config.get("OPTIONS", {})),
    }
    config["TEST"] = {"CHARSET": "utf8mb4"}
    return config


_url = environment.text("DATABASE_URL")
_default = _from_url(_url) if _url else _sqlite(str(DATA_DIR / "aether.sqlite3"))

# The health check spares each thread a failed request after MariaDB has restarted.
DATABASES = {"default": {**_default, "CONN_MAX_AGE": 3600, "CONN_HEALTH_CHECKS": True}}
