"""Where Aether is served. With a public host name it expects a proxy that ends HTTPS."""

import re

from aether.settings import environment
from aether.settings.environment import BadSetting

_LOOPBACK = ["localhost", "127.0.0.1", "[::1]"]
_HOST = re.compile(r"\*|[a-z0-9.-]+|\[[0-9a-f:.]+\]", re.IGNORECASE)

ALLOWED_HOSTS = environment.words("AETHER_ALLOWED_HOSTS") or _LOOPBACK

if not all(map(_HOST.fullmatch, ALLOWED_HOSTS)):
    raise BadSetting("AETHER_ALLOWED_HOSTS", "must list host names, with no scheme, port or path")

_is_local = all(host in _LOOPBACK or host.endswith(".localhost") for host in ALLOWED_HOSTS)
if environment.flag("AETHER_DEBUG") and not _is_local:
    raise BadSetting("AETHER_DEBUG", "shows private data: turn it off to serve beyond loopback")

if environment.flag("AETHER_HTTPS", default=not set(ALLOWED_HOSTS) <= set(_LOOPBACK)):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    # Only the console: an API call has already sent its key, and health checks skip the proxy.
    SECURE_REDIRECT_EXEMPT = [r"^(?!admin)"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Getting off the browsers' list takes months, so getting on it is the operator's choice.
    SECURE_HSTS_PRELOAD = environment.flag("AETHER_HSTS_PRELOAD")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
