"""Links to the lists and pages that this member of staff may open."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.conf import settings
from django.contrib import admin
from django.urls import reverse
from django.utils.text import capfirst

from aether.console.pages import INSTALLATION, MenuEntry, pages


def sidebar(request: Any) -> list[dict[str, Any]]:
    entries = sorted(_entries(request), key=lambda pair: (pair[0].position, pair[0].title))
    # The longest link that the path starts with is the one to mark.
    here = max((url for _, url in entries if request.path.startswith(url)), key=len, default=None)
    items = defaultdict(list)
    for entry, url in entries:
        items[entry.section].append(
            {"title": entry.title, "icon": entry.icon, "link": url, "active": url == here}
        )
    titles = {app: apps.get_app_config(app).verbose_name for app in reversed(settings.AETHER_APPS)}
    home = {"title": "Home", "icon": "home", "link": reverse("admin:index")}
    return [
        {"items": [home]},
        *(
            {"title": str(title).capitalize(), "collapsible": True, "items": items[section]}
            for section, title in {**titles, INSTALLATION: "Installation"}.items()
        ),
    ]


def personal_links(request: Any) -> list[dict[str, str]]:
    return [
        {"title": "Change password", "link": reverse("admin:password_change")},
        {"title": "Two-step login", "link": reverse("admin:two_step")},
    ]


def related_lists(site: Any, request: Any, record: Any) -> Iterator[tuple[str, str]]:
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


def _entries(request: Any) -> Iterator[tuple[MenuEntry, str]]:
    model_admin: Any
    for model_admin in admin.site._registry.values():
        entry = model_admin.get_menu_entry(request)
        if entry and model_admin.has_view_permission(request):
            yield entry, model_admin.url("changelist")
    for page in pages:
        if page.menu and page.is_open_to(request):
            yield page.menu, reverse(f"admin:{page.name}")
