"""Export, for a list that is a page of its own and not a model's."""

from collections.abc import Iterable, Sequence

from django.http import FileResponse

from aether.console.exporting.columns import sheet_of
from aether.console.exporting.downloads import EXTENSIONS, PARAMETER, download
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
    return download(request, title, extension, lambda: sheet_of(header, rows, has_times=has_times))
