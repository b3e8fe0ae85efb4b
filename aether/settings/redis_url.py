"""Reads REDIS_URL once, since redis-py and Celery each take its options in their own way."""

import os
from urllib.parse import SplitResult, parse_qsl, quote, urlencode, urlsplit

from aether.settings.environment import FLAGS, BadSetting

_TLS_FILES = ("ssl_ca_certs", "ssl_certfile", "ssl_keyfile")
# Accepted and left out: the cache, a sender and a worker each need their own.
_TIMING = (
    "socket_timeout",
    "socket_connect_timeout",
    "socket_keepalive",
    "retry_on_timeout",
    "health_check_interval",
)


def normalised(url: str) -> str:
    """The same server, with no options left but those for TLS, as redis-py spells them."""
    try:
        parts = urlsplit(url)
        valid = parts.scheme in ("redis", "rediss") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid:
        raise BadSetting("REDIS_URL", "must look like redis://host:6379/0")
    options = {name: value for name, value in parse_qsl(parts.query) if name not in _TIMING}
    database = options.pop("db", parts.path.strip("/") or "0")
    if not (database.isascii() and database.isdecimal()):
        raise BadSetting("REDIS_URL", "must name its database by a number")
    server = _with_login(parts, options)
    tls = _take_tls_options(options) if parts.scheme == "rediss" else {}
    if options:
        known = ", ".join(("ssl_cert_reqs", "ssl_check_hostname", *_TLS_FILES))
        raise BadSetting("REDIS_URL", f"takes only the options db and, with rediss://, {known}")
    return SplitResult(parts.scheme, server, f"/{database}", urlencode(tls), "").geturl()


def for_celery(url: str) -> tuple[str, dict[str, str | bool]]:
    """A normalised URL as `broker_url` and `broker_use_ssl`."""
    address, _, query = url.partition("?")
    tls: dict[str, str | bool] = dict(parse_qsl(query))
    if "ssl_check_hostname" in tls:
        tls["ssl_check_hostname"] = tls["ssl_check_hostname"] == "True"
    return address, tls


def _with_login(parts: SplitResult, options: dict[str, str]) -> str:
    username = quote(options.pop("username", ""), safe="")
    password = quote(options.pop("password", ""), safe="")
    username, password = parts.username or username, parts.password or password
    host = parts.netloc.rpartition("@")[2]
    return f"{username}:{password}@{host}" if username or password else host


def _take_tls_options(options: dict[str, str]) -> dict[str, str]:
    tls = {name: options.pop(name) for name in _TLS_FILES if name in options}
    for name, path in tls.items():
        if not os.access(path, os.R_OK):
            raise BadSetting("REDIS_URL", f"has an {name} that cannot be read")
    demand = options.pop("ssl_cert_reqs", "required").lower().removeprefix("cert_")
    if demand not in ("required", "optional", "none"):
        raise BadSetting("REDIS_URL", "must have an ssl_cert_reqs of required, optional or none")
    checks_name = FLAGS.get(options.pop("ssl_check_hostname", "true").lower())
    if checks_name is None:
        raise BadSetting("REDIS_URL", "must have an ssl_check_hostname of true or false")
    checks_name = checks_name and demand != "none"
    return tls | {"ssl_cert_reqs": demand, "ssl_check_hostname": str(checks_name)}
