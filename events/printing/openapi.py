from aether.openapi.operations import Operation
from aether.openapi.shapes import BYTES
from events.printing.views import PrintSerializer, SheetSerializer

_PDF = {(200, "application/pdf"): BYTES}

OPERATIONS = [
    Operation(
        "GET",
        "v3/action/event_badge/<badge_id>/pdf",
        "read_badge_pdf",
        "One badge as a PDF",
        "printing",
        query=(SheetSerializer,),
        other_replies=_PDF,
    ),
    Operation(
        "POST",
        "v3/action/event/<event_id>/print_badges",
        "print_badges",
        "Badges as a PDF, by family name",
        "printing",
        body=PrintSerializer,
        other_replies=_PDF,
        headers=("Idempotency-Key",),
    ),
]
