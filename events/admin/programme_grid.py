"""The programme as a grid, and as a file."""

from django.http import Http404, HttpResponseBase

from aether.console.exporting.downloads import EXTENSIONS, Sheet, download
from aether.console.history import may_view
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from events.admin.tabs import Tab, event_page, open_url
from events.models import Event, EventPresenter
from events.programme.exporting import HEADER, programme_rows
from events.programme.grid import Grid
from events.programme.stored import permissions

_EXPORT = permissions("view")


@event_page(
    "programme/",
    "programme_grid",
    tab=Tab.PROGRAMME,
    permission=[name for name in _EXPORT if not name.endswith("presenter")],
    title="Grid",
    position=10,
)
def show_grid(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    context = {
        "event": event,
        "grid": Grid(event, with_speakers=may_view(request.user, EventPresenter)),
        "import_url": open_url(request, event, "import_programme"),
        "may_export": request.user.has_perms(_EXPORT),
    }
    return render_page(request, "events/programme_grid.html", "Programme", context)


@event_page(
    "programme/export/<extension>/", "export_programme", tab=Tab.PROGRAMME, permission=_EXPORT
)
def export_programme(request: ConsoleRequest, event: Event, extension: str) -> HttpResponseBase:
    if extension not in EXTENSIONS:
        raise Http404
    return download(request, "Programme", extension, lambda: Sheet(HEADER, programme_rows(event)))
