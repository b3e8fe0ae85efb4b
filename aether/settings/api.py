import re

from aether.settings import environment
from aether.settings.environment import BadSetting

AETHER_IDENTIFY_CALLER = "users.authentication.identify"
AETHER_ALLOW_DELAY = environment.flag("AETHER_ALLOW_DELAY")
AETHER_LEGACY_ROUTES = environment.flag("AETHER_LEGACY_ROUTES")
AETHER_ALLOW_PRIVATE_URLS = environment.flag("AETHER_ALLOW_PRIVATE_URLS")
AETHER_TOKEN_HOURS = environment.number("AETHER_TOKEN_HOURS", 12)
AETHER_FEED_DAYS = environment.number("AETHER_FEED_DAYS", 7)

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["aether.api.authentication.KeyAndTokenAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["aether.api.permissions.HasDeclaredRights"],
    "DEFAULT_THROTTLE_CLASSES": [
        "aether.api.throttles.AccountShareThrottle",
        "aether.api.throttles.KeyRateThrottle",
    ],
    "DEFAULT_RENDERER_CLASSES": ["aether.api.renderers.EnvelopeRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "aether.api.renderers.AlwaysJson",
    "EXCEPTION_HANDLER": "aether.api.failures.exception_handler",
    # Views read `self.json`: DRF's parsers skip a body that announces no length or type.
    "DEFAULT_PARSER_CLASSES": [],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "UNAUTHENTICATED_USER": None,
}

# Site domains are added to these as requests arrive: see tenants/cors.py.
CORS_ALLOWED_ORIGINS = environment.words("AETHER_CORS_ORIGINS")
if not all(re.fullmatch(r"[a-z][a-z0-9+.-]*://[^/\s]+", origin) for origin in CORS_ALLOWED_ORIGINS):
    raise BadSetting("AETHER_CORS_ORIGINS", "must list origins such as https://app.example.org")
CORS_URLS_REGEX = r"^(?!/admin)"
CORS_ALLOW_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
CORS_ALLOW_HEADERS = (
    *("accept", "authorization", "cache-control", "content-type", "range"),
    *("idempotency-key", "if-match", "if-none-match", "if-range"),
    *("x-aether-api-key", "x-aether-api-token", "x-api-key", "x-account-id", "x-no-account-id"),
    *("x-ae-ignore-extra-fields", "x-delay-ms", "x-request-id", "x-requested-with"),
)
CORS_EXPOSE_HEADERS = (
    *("Content-Disposition", "Content-Range", "ETag"),
    *("Accept-Ranges", "Deprecation", "Idempotent-Replayed", "Retry-After", "X-Request-ID"),
)
