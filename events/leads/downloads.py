"""An export as an HTTP reply, for the API and the console."""

import tempfile
from contextlib import ExitStack

from django.http import FileResponse
from django.utils import timezone

from aether.db.conditions import EVERYTHING, Condition
from aether.db.time_limits import no_read_limit
from events.leads.formats import JSON, Format
from events.leads.table import gather_leads
from events.models import EventExhibit


def leads_response(
    exhibit: EventExhibit, file_format: Format, readable: Condition = EVERYTHING
) -> FileResponse:
    """The file is whole before its first byte is sent, so a failure is an error, never a
    short list, and sending it needs no scope.
    """
    with no_read_limit(), ExitStack() as on_failure, gather_leads(exhibit, readable) as leads:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        file_format.write(file, leads.header, leads.rows())
        file.seek(0)
        on_failure.pop_all()
    response = FileResponse(file, content_type=file_format.content_type)
    response.block_size = 1 << 16
    response["Cache-Control"] = "private, no-store"
    if file_format is not JSON:
        filename = f"leads_export_{timezone.now():%Y%m%d_%H%M%S}.{file_format.extension}"
        response["Content-Disposition"] = f'attachment; filename="{filename}"'
    return response
