from contextlib import suppress
from typing import Any

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest

from aether.db.params import Param
from aether.tenancy.prepared import PreparedQuery
from tenants.handshake import HANDSHAKE_PATH, domain_scope, live_domains
from tenants.models.sites import is_host_name

_DOMAIN = PreparedQuery(lambda: live_domains().filter(fqdn=Param("fqdn")).values_list("id"))


def allow_site_domains(request: HttpRequest, **_: Any) -> bool:
    """Lets pages on any enabled site domain call the API, never the console."""
    if request.path_info.removesuffix("/") == HANDSHAKE_PATH:
        return True  # a page on an unknown host must be able to read that it is unknown
    scheme, _separator, host = request.META.get("HTTP_ORIGIN", "").lower().partition("://")
    if request.path.startswith("/admin") or scheme not in ("http", "https"):
        return False
    # With the database down, the reply that is on its way out already says so.
    with suppress(OperationalError, InterfaceError), domain_scope(None):
        return is_host_name(host) and _DOMAIN.first(fqdn=host) is not None
    return False
