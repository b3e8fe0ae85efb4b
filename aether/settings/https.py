"""Where Aether is served. With a public host name it expects a proxy that ends HTTPS."""

from aether.settings import environment

_LOOPBACK = ["localhost", "127.0.0.1", "[::1]"]

ALLOWED_HOSTS = environment.words("AETHER_ALLOWED_HOSTS") or _LOOPBACK

if environment.flag("AETHER_HTTPS", default=not set(ALLOWED_HOSTS) <= set(_LOOPBACK)):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    # Only the console: an API call has already sent its key, and health checks skip the proxy.
    SECURE_REDIRECT_EXEMPT = [r"^(?!admin)"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
