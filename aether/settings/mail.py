from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from aether.settings import environment
from aether.settings.environment import DATA_DIR, FLAGS, BadSetting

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


def _scheme_meant(parts: SplitResult) -> str:
    """Other programs ask for encryption with ?tls=true or ?ssl=true."""
    options = parse_qsl(parts.query.lower(), keep_blank_values=True)
    if any(name not in ("tls", "ssl") or value not in FLAGS for name, value in options):
        raise BadSetting("EMAIL_URL", "takes only the options tls=true and ssl=true")
    schemes = {parts.scheme, *(f"smtp+{name}" for name, value in options if FLAGS[value])}
    if len(encrypted := schemes - {"smtp"}) > 1:
        raise BadSetting("EMAIL_URL", "must ask for tls or for ssl, not for both")
    return encrypted.pop() if encrypted else "smtp"


if _url:
    try:
        _parts = urlsplit(_url)
        if not _parts.hostname or _parts.scheme not in _PORTS:
            raise ValueError
        _scheme = _scheme_meant(_parts)
        EMAIL_HOST, EMAIL_PORT = _parts.hostname, _parts.port or _PORTS[_scheme]
    except ValueError:
        raise BadSetting(
            "EMAIL_URL", "must be an smtp://, smtp+tls:// or smtp+ssl:// URL"
        ) from None
    EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    EMAIL_HOST_USER = unquote(_parts.username or "")
    EMAIL_HOST_PASSWORD = unquote(_parts.password or "")
    EMAIL_USE_TLS = _scheme == "smtp+tls"
    EMAIL_USE_SSL = _scheme == "smtp+ssl"
else:
    EMAIL_BACKEND = "aether.mail_files.PrivateFileBackend"
    EMAIL_FILE_PATH = DATA_DIR / "mail"
    environment.keep_private(EMAIL_FILE_PATH)
