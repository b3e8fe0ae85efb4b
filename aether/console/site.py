from functools import partial
from typing import Any

from django.http import Http404, HttpResponse
from django.urls import URLPattern, path
from django.utils.functional import SimpleLazyObject
from django.views.decorators.cache import never_cache
from unfold.sites import UnfoldAdminSite

from aether.console import home, menu, switcher, two_step
from aether.console.autocomplete import autocomplete
from aether.console.frames import frame_keys
from aether.console.login import LoginForm
from aether.console.pages import pages, pages_before_login
from aether.console.requests import ConsoleRequest


class ConsoleSite(UnfoldAdminSite):
    login_form = LoginForm

    def extra_urls(self) -> list[URLPattern]:
        views = [
            ("records/", menu.all_records, "all_records"),
            ("switch-account/", switcher.switch_account, "switch_account"),
            ("two-step/", two_step.manage, "two_step"),
            ("two-step/code/", two_step.enter_code, "two_step_code"),
            *((page.route, page.serve, page.name) for page in pages),
        ]
        return [
            *(path(route, self.admin_view(view), name=name) for route, view, name in views),
            *(
                path(route, never_cache(view), name=name)
                for route, view, name in pages_before_login
            ),
        ]

    def get_urls(self) -> list[Any]:
        # "View on site" looks up any model by number, past its admin's rules.
        return [url for url in super().get_urls() if getattr(url, "name", "") != "view_on_site"]

    def each_context(self, request: ConsoleRequest) -> dict[str, Any]:
        choices = SimpleLazyObject(lambda: switcher.header_choices(request))
        return {**super().each_context(request), "switcher": choices, "frame_keys": frame_keys}

    def get_sidebar_list(self, request: ConsoleRequest) -> list[dict[str, Any]]:
        return menu.sidebar(request)  # Unfold would copy it and check each entry again

    def get_app_list(self, request: ConsoleRequest, app_label: str | None = None) -> Any:
        # Django builds it for every page, and the sidebar does not use it.
        return SimpleLazyObject(partial(super().get_app_list, request, app_label))

    def index(self, request: ConsoleRequest, extra_context: Any = None) -> HttpResponse:
        return home.view(request)

    def autocomplete_view(self, request: ConsoleRequest) -> Any:
        return autocomplete(request, self)

    def search(self, request: ConsoleRequest, extra_context: Any = None) -> HttpResponse:
        raise Http404  # Unfold caches its results by user, not by account.
