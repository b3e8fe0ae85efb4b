"""The staff console."""

from typing import Any

from aether.settings import environment

AETHER_REQUIRE_TOTP = environment.flag("AETHER_REQUIRE_TOTP")

CONSOLE_APPS = [
    "unfold.apps.BasicAppConfig",
    "unfold.contrib.filters",
    "aether.console.apps.ConsoleConfig",
    "django.forms",
    "django_otp",
    "django_otp.plugins.otp_static",
    "django_otp.plugins.otp_totp",
]
CONSOLE_MIDDLEWARE = [
    "django_otp.middleware.OTPMiddleware",
    "aether.console.middleware.ConsoleMiddleware",
    "aether.console.resent_forms.ResentFormsMiddleware",
]
CONSOLE_TEMPLATE_BUILTINS = ["aether.console.account_stamp", "aether.console.naming"]

FORMAT_MODULE_PATH = "aether.console.formats"
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"

AUTHENTICATION_BACKENDS = ["aether.console.permissions.StaffBackend"]
LOGIN_URL = "admin:login"
LOGIN_REDIRECT_URL = "admin:index"
LOGOUT_REDIRECT_URL = "admin:login"
SESSION_COOKIE_AGE = 12 * 3600
# Messages name records, and a cookie would keep those names on a shared computer.
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"
OTP_TOTP_ISSUER = "Aether"
OTP_TOTP_THROTTLE_FACTOR = 0  # aether.throttling counts wrong codes, and says so

UNFOLD: dict[str, Any] = {
    "SITE_TITLE": "Aether",
    "SITE_HEADER": "Aether",
    "SITE_SYMBOL": "hub",
    "SITE_URL": None,
    "SITE_FAVICONS": [{"rel": "icon", "href": "/static/console/icon.svg"}],
    "STYLES": ["/static/console/console.css", "/static/console/shell.css"],
    "SCRIPTS": ["/static/console/accessibility.js"],
    "ACCOUNT": {"navigation": "aether.console.menu.personal_links"},
}
