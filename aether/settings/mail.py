from urllib.parse import unquote, urlsplit

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from aether.settings import environment
from aether.settings.environment import DATA_DIR, BadSetting

_PORTS = {"smtp": 25, "smtp+tls": 587, "smtp+ssl": 465}
_url = environment.text("EMAIL_URL")

# A real server would refuse or bounce a made-up sender, so only files get a default.
AETHER_FROM_EMAIL = environment.text("AETHER_FROM_EMAIL", "" if _url else "aether@localhost")
EMAIL_TIMEOUT = 10

try:
    if AETHER_FROM_EMAIL:
        validate_email(AETHER_FROM_EMAIL)
except ValidationError:
    raise BadSetting("AETHER_FROM_EMAIL", "must be an email address") from None

if _url:
    try:
        _parts = urlsplit(_url)
        EMAIL_HOST, EMAIL_PORT = _parts.hostname, _parts.port or _PORTS[_parts.scheme]
        if not EMAIL_HOST or _parts.scheme not in _PORTS:
            raise ValueError
    except (KeyError, ValueError):
        raise BadSetting(
            "EMAIL_URL", "must be an smtp://, smtp+tls:// or smtp+ssl:// URL"
        ) from None
    EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    EMAIL_HOST_USER = unquote(_parts.username or "")
    EMAIL_HOST_PASSWORD = unquote(_parts.password or "")
    EMAIL_USE_TLS = _parts.scheme == "smtp+tls"
    EMAIL_USE_SSL = _parts.scheme == "smtp+ssl"
else:
    EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    EMAIL_FILE_PATH = DATA_DIR / "mail"
