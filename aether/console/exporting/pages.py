"""Export, for a list that is a page of its own and not a model's."""

from collections.abc import Iterable, Sequence

from django.http import FileResponse
from django.utils import timezone

from aether.console.exporting.columns import as_cell
from aether.console.exporting.downloads import EXTENSIONS, PARAMETER, Sheet, download
from aether.console.requests import ConsoleRequest
from aether.errors import BadInput


def export_urls(request: ConsoleRequest) -> dict[str, str]:
    """The page's own URL, so that the file takes the same rights and filters."""
    query = request.GET.copy()
    urls = {}
    for extension in EXTENSIONS:
        query[PARAMETER] = extension
        urls[extension] = f"{request.path}?{query.urlencode()}"
    return urls


def requested_export(
    request: ConsoleRequest,
    title: str,
    header: Sequence[str],
    rows: Iterable[Sequence[object]],
    *,
    has_times: bool = False,
) -> FileResponse | None:
    """None if the request is for the page itself."""
    if (extension := request.GET.get(PARAMETER)) is None:
        return None
    if extension not in EXTENSIONS:
        raise BadInput(f"Nothing was exported: the format must be {' or '.join(EXTENSIONS)}.")
    zone = timezone.get_current_timezone_name()
    more = {"Time zone": zone} if has_times else {}

    def make() -> Sheet:
        lines = ([*(as_cell(value, zone) for value in row), *more.values()] for row in rows)
        return Sheet([*header, *more], lines)

    return download(request, title, extension, make)
