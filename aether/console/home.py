"""The home page, made of the panels that apps add from their `home` modules."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from django.http import HttpResponse
from django.template.loader import render_to_string

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest

Context = Callable[[ConsoleRequest], Mapping[str, Any]]


class Panel(NamedTuple):
    position: int
    template: str
    permission: str
    context: Context


_panels: list[Panel] = []


def panel(template: str, *, permission: str, position: int) -> Callable[[Context], Context]:
    """Show `template` on the home page, with the context that the function makes of a request."""

    def add(context: Context) -> Context:
        _panels.append(Panel(position, template, permission, context))
        return context

    return add


def view(request: ConsoleRequest) -> HttpResponse:
    shown = [
        render_to_string(panel.template, dict(panel.context(request)), request)
        for panel in sorted(_panels, key=lambda panel: panel.position)
        if request.account and request.user.has_perm(panel.permission)
    ]
    return render_page(request, "console/home.html", "Home", {"panels": shown})
