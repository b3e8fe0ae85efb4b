"""Links to the lists and pages that this member of staff may open."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any

from django.apps import apps
from django.conf import settings
from django.contrib import admin
from django.db.models.options import Options
from django.http import HttpResponse
from django.urls import get_script_prefix, reverse
from django.utils.text import capfirst

from aether.console.pages import INSTALLATION, MenuEntry, pages, render_page
from aether.console.requests import ConsoleRequest

# Sections that set things up, and so stay in the sidebar. The others are under "All records".
_FOLDED = ("tenants", "lookups", INSTALLATION)

Item = dict[str, str | bool]


def sidebar(request: ConsoleRequest) -> list[dict[str, Any]]:
    entries = _sorted_entries(request)
    # The longest link that the path starts with is the one to mark.
    path = request.path
    if request.frame:
        path = _list_url(request.frame.record._meta)
    here = max((url for _, url in entries if path.startswith(url)), key=len, default=None)
    main = [_item(entry, url, url == here) for entry, url in entries if entry.is_main]
    groups = []
    for section in _FOLDED:
        items = [
            _item(entry, url, url == here)
            for entry, url in entries
            if entry.section == section and not entry.is_main
        ]
        is_open = any(item["active"] for item in items)
        groups.append({"title": _title(section), "items": items, "is_open": is_open})
    home, records = _url("index"), _url("all_records")
    is_listed = any(item["active"] for item in main) or any(group["is_open"] for group in groups)
    main = [
        _item(MenuEntry("Home", "", "home"), home, path == home),
        *main,
        _item(
            MenuEntry("All records", "", "table_rows"),
            records,
            path == records or bool(here and not is_listed),
        ),
    ]
    return [{"items": main}, *groups]


def all_records(request: ConsoleRequest) -> HttpResponse:
    items = defaultdict(list)
    for entry, url in _sorted_entries(request):
        items[entry.section].append(_item(entry, url, is_active=False))
    order = [*reversed(settings.AETHER_APPS), INSTALLATION]
    sections = [(_title(section), items[section]) for section in order if items[section]]
    return render_page(request, "console/all_records.html", "All records", {"sections": sections})


def _title(section: str) -> str:
    name = section if section == INSTALLATION else apps.get_app_config(section).verbose_name
    return str(name).capitalize()


def _item(entry: MenuEntry, url: str, is_active: bool) -> Item:
    return {"title": entry.title, "icon": entry.icon, "link": url, "active": is_active}


def _sorted_entries(request: ConsoleRequest) -> list[tuple[MenuEntry, str]]:
    return sorted(_entries(request), key=lambda pair: (pair[0].position, pair[0].title))


def personal_links(request: ConsoleRequest) -> list[dict[str, str]]:
    return [
        {"title": "Change password", "link": _url("password_change")},
        {"title": "Two-step login", "link": _url("two_step")},
    ]


def related_lists(site: Any, request: ConsoleRequest, record: Any) -> Iterator[tuple[str, str]]:
    """The title and link of each list of records that refer to this one."""
    for relation in record._meta.related_objects:
        model = relation.related_model
        if relation.one_to_many and model is not type(record) and site.is_registered(model):
            model_admin = site.get_model_admin(model)
            if model_admin.has_view_permission(request):
                link = (
                    f"{model_admin.url('changelist')}?{relation.field.name}__id__exact={record.pk}"
                )
                yield capfirst(model._meta.verbose_name_plural), link


def _entries(request: ConsoleRequest) -> Iterator[tuple[MenuEntry, str]]:
    model_admin: Any
    for model_admin in admin.site._registry.values():
        entry = model_admin.get_menu_entry(request)
        if entry and model_admin.has_view_permission(request):
            yield entry, _list_url(model_admin.opts)
    for page in pages:
        if page.menu and page.is_open_to(request):
            yield page.menu, _url(page.name)


def _list_url(meta: "Options[Any]") -> str:
    return _url(f"{meta.app_label}_{meta.model_name}_changelist")


def _url(name: str) -> str:
    return _url_under(get_script_prefix(), name)


@cache
def _url_under(prefix: str, name: str) -> str:
    """Every page asks for some fifty of them."""
    return reverse(f"admin:{name}")
