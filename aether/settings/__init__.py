"""Settings, all from the environment. docs/operations.md lists the variables."""

from pathlib import Path

from aether.settings import environment
from aether.settings.api import *  # noqa: F403
from aether.settings.cache import *  # noqa: F403
from aether.settings.console import *  # noqa: F403
from aether.settings.console import CONSOLE_APPS, CONSOLE_MIDDLEWARE, CONSOLE_TEMPLATE_BUILTINS
from aether.settings.database import *  # noqa: F403
from aether.settings.files import *  # noqa: F403
from aether.settings.https import *  # noqa: F403
from aether.settings.mail import *  # noqa: F403
from aether.settings.serving import *  # noqa: F403

AETHER_DATA_DIR = environment.DATA_DIR
SECRET_KEY = environment.secret_key()
DEBUG = environment.flag("AETHER_DEBUG")

# Lowest layer first: demo data and set-up steps run in this order.
AETHER_APPS = [
    "tenants",
    "users",
    "lookups",
    "hosted_files",
    "content",
    "orders",
    "events",
    "documents",
    "erasure",
    "live",
]

INSTALLED_APPS = [
    "aether",
    *AETHER_APPS,
    *CONSOLE_APPS,
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "corsheaders",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "aether.request_log.RequestLogMiddleware",
    "aether.serving.middleware.TimeLimitMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "aether.serving.middleware.CorsMiddleware",
    "aether.api.gateway.ApiGatewayMiddleware",
    # Only pages get this far.
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "aether.console.sessions.ImpatientSessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    *CONSOLE_MIDDLEWARE,
    "aether.serving.console.ConsoleEdgeMiddleware",
]

ROOT_URLCONF = "aether.urls"
WSGI_APPLICATION = "aether.wsgi.application"

# The wheel carries the checkout's templates/ inside the package.
_PACKAGE = Path(__file__).resolve().parent.parent
_TEMPLATES = (_PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent) / "templates"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_TEMPLATES],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": CONSOLE_TEMPLATE_BUILTINS,
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

# Served from where they are installed, so there is no collectstatic step.
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True

AUTH_USER_MODEL = "users.Staff"
PASSWORD_HASHERS = ["users.passwords.Argon2idHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 10},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
USE_I18N = False
TIME_ZONE = "UTC"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {
            "class": "aether.request_log.AddressHidingFormatter",
            "format": "%(asctime)s %(levelname)s %(name)s %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "aether": {"level": "INFO"},
        "django": {"level": "WARNING"},
        # It would repeat the request log's line for every status from 400 up.
        "django.request": {"filters": ["has_traceback"]},
    },
    "filters": {
        "has_traceback": {
            "()": "django.utils.log.CallbackFilter",
            "callback": lambda record: record.exc_info is not None,
        }
    },
}
