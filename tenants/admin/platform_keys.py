"""Keys that belong to no account, for superusers."""

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse

from aether.console.exporting.pages import export_urls, requested_export
from aether.console.pages import INSTALLATION, MenuEntry, page, render_page
from aether.console.requests import ConsoleRequest
from tenants.admin.key_screens import PlatformKeyForm, create_key, revoke_key, scope_of, status_of
from tenants.models import ApiKey

_KEYS = ApiKey.objects.filter(account=None).order_by("-created_on")
_MENU = MenuEntry("Platform keys", INSTALLATION, icon="vpn_key")
_HEADER = ("Name", "Starts with", "May do", "Status", "Expires on", "Last used")


@page("platform-keys/", "platform_keys", above_accounts=True, menu=_MENU)
def list_keys(request: ConsoleRequest) -> HttpResponseBase:
    rows = [(key, scope_of(key), status_of(key)) for key in _KEYS.all()]
    lines = (
        (key.name, key.prefix, scope, status, key.expires_on, key.last_used_on)
        for key, scope, status in rows
    )
    if file := requested_export(request, _MENU.title, _HEADER, lines, has_times=True):
        return file
    context = {"header": _HEADER, "rows": rows, "export_urls": export_urls(request)}
    return render_page(request, "console/platform_keys.html", _MENU.title, context)


@page("platform-keys/add/", "platform_key_add", above_accounts=True)
def add_key(request: ConsoleRequest) -> HttpResponseBase:
    return create_key(request, PlatformKeyForm, "New platform key", reverse("admin:platform_keys"))


@page("platform-keys/<str:key_id>/revoke/", "platform_key_revoke", above_accounts=True)
def end_key(request: ConsoleRequest, key_id: str) -> HttpResponseBase:
    return revoke_key(request, get_object_or_404(_KEYS, pk=key_id), reverse("admin:platform_keys"))
