"""Sends a table as a file, and says so in the audit trail."""

import logging
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from typing import NamedTuple

from django.db import transaction
from django.http import FileResponse
from django.utils import timezone
from django.utils.text import slugify

from aether.console.requests import ConsoleRequest
from aether.db.snapshots import snapshot
from aether.db.time_limits import no_read_limit
from aether.spreadsheets.cells import Cell
from aether.spreadsheets.formats import CSV, xlsx_format
from aether.tenancy.changes import Change, announce
from aether.tenancy.models import TenantModel
from aether.tenancy.scope import current_scope

logger = logging.getLogger("aether.audit")

EXTENSIONS = ("xlsx", "csv")
PARAMETER = "export"


class Sheet(NamedTuple):
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]


def download(
    request: ConsoleRequest, title: str, extension: str, make: Callable[[], Sheet]
) -> FileResponse:
    """The file is of one moment, and whole before its first byte is sent."""
    file_format = CSV if extension == "csv" else xlsx_format(title)
    count = 0

    def counted(rows: Iterable[Sequence[Cell]]) -> Iterator[Sequence[Cell]]:
        nonlocal count
        for count, row in enumerate(rows, 1):  # noqa: B007
            yield row

    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        with no_read_limit(), snapshot():
            sheet = make()
            file_format.write(file, sheet.header, counted(sheet.rows))
        _audit(request, title, extension, count)
        file.seek(0)
        on_failure.pop_all()
    place = request.frame.record if request.frame else ""
    name = slugify(f"{str(place)[:60]} {title} {timezone.localdate()}", allow_unicode=True)
    response = FileResponse(
        file,
        as_attachment=True,
        filename=f"{name}.{extension}",
        content_type=file_format.content_type,
    )
    response.block_size = 1 << 16
    return response


def _audit(request: ConsoleRequest, title: str, extension: str, count: int) -> None:
    """It names the filters and not their values, which may be somebody's name."""
    if current_scope().account_ids is None:  # a superuser's list of every account's rows
        logger.info("export of %s %s by staff:%s", count, title, request.user.get_username())
        return
    filters = {"search" if name == "q" else name.partition("__")[0] for name in request.GET}
    details = {
        "list": title,
        "rows": count,
        "format": extension.upper(),
        "filtered_by": ", ".join(sorted(filters - {"o", "p", "all", PARAMETER}))[:200] or None,
    }
    subject = request.frame.record if request.frame else request.account
    assert isinstance(subject, TenantModel)
    with transaction.atomic():
        announce([Change("export", subject, {}, details)])
