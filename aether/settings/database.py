from importlib.util import find_spec
from typing import Any

import environ

from aether.settings import environment
from aether.settings.environment import DATA_DIR, BadSetting


def _sqlite(path: str) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": path,
        # Writers then queue for the lock instead of failing as "database is locked".
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        },
    }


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
    config["OPTIONS"] = {
        "charset": "utf8mb4",
        "connect_timeout": 2,
        # Without it, a server with another default would cut long values silently.
        "init_command": "SET sql_mode='STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'",
        **config.get("OPTIONS", {}),
    }
    config["TEST"] = {"CHARSET": "utf8mb4"}
    return config


_url = environment.text("DATABASE_URL")
_default = _from_url(_url) if _url else _sqlite(str(DATA_DIR / "aether.sqlite3"))

# The health check spares each thread a failed request after MariaDB has restarted.
DATABASES = {"default": {**_default, "CONN_MAX_AGE": 3600, "CONN_HEALTH_CHECKS": True}}
