"""Console pages that are not a model's list or form."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render

from aether.console.accounts import every_account
from aether.console.requests import ConsoleRequest

View = Callable[..., HttpResponseBase]
V = TypeVar("V", bound=View)

INSTALLATION = "installation"  # the sidebar section for what lies above accounts


@dataclass(frozen=True)
class MenuEntry:
    title: str
    section: str  # an app's label, or INSTALLATION
    icon: str = "list"  # a name from Material Symbols
    position: int = 100
    is_main: bool = False  # at the top of the sidebar, not under "All records"


@dataclass(frozen=True)
class Page:
    route: str
    name: str
    view: View
    permission: str | Sequence[str] | None
    menu: MenuEntry | None
    above_accounts: bool

    def is_open_to(self, request: ConsoleRequest) -> bool:
        if self.above_accounts:
            return request.user.is_superuser
        needed = [self.permission] if isinstance(self.permission, str) else self.permission or ()
        return bool(request.account) and request.user.has_perms(needed)

    def serve(self, request: ConsoleRequest, **arguments: Any) -> HttpResponseBase:
        if not self.is_open_to(request):
            raise PermissionDenied
        if self.above_accounts:
            return across_accounts(self.view, request, **arguments)
        return self.view(request, **arguments)


pages: list[Page] = []


def page(
    route: str,
    name: str,
    *,
    permission: str | Sequence[str] | None = None,
    menu: MenuEntry | None = None,
    above_accounts: bool = False,
) -> Callable[[V], V]:
    """Serve a view at /admin/<route>, as `admin:<name>`. Use it in an app's `admin` module.

    A page names the permissions it takes, or is `above_accounts`: for superusers, and unscoped.
    """
    if (permission is None) != above_accounts:
        raise TypeError("A page takes either a permission or above_accounts=True.")

    def add(view: V) -> V:
        pages.append(Page(route, name, view, permission, menu, above_accounts))
        return view

    return add


pages_before_login: list[tuple[str, View, str]] = []


def page_before_login(route: str, name: str) -> Callable[[V], V]:
    """As `page`, but for anyone at all. It must show nothing of any account."""

    def add(view: V) -> V:
        pages_before_login.append((route, view, name))
        return view

    return add


def across_accounts(
    view: View, request: ConsoleRequest, *args: Any, **kwargs: Any
) -> HttpResponseBase:
    with every_account(request.user):
        response: Any = view(request, *args, **kwargs)
        # A template response would otherwise run its queries after the scope is left.
        return response.render() if hasattr(response, "render") else response


def render_page(
    request: HttpRequest,
    template: str,
    title: str,
    context: Mapping[str, Any] | None = None,
    status: int = 200,
) -> HttpResponse:
    """Render a template that extends console/page.html."""
    request.current_app = admin.site.name
    context = {**admin.site.each_context(request), "title": title, **(context or {})}
    return render(request, template, context, status=status)
