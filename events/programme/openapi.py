from aether.openapi.operations import Operation
from aether.openapi.shapes import BYTES, INTEGER, TEXT, enveloped, list_of, object_of
from events.programme.importing import KINDS, OUTCOMES
from events.programme.views import ProgrammeOptionsSerializer

_COUNTS = dict.fromkeys(OUTCOMES, INTEGER)
_NOTES = list_of(object_of({"row": INTEGER, "reason": TEXT}))
_CHOICES = {"columns": TEXT, "header_row": INTEGER, "sheet": TEXT, "date_order": TEXT}

OPERATIONS = [
    Operation(
        "POST",
        "v3/action/event/<event_id>/import_programme",
        "import_programme",
        "Import a programme from CSV, XLSX, XLS or ODS",
        "registrants and leads",
        reply=enveloped(
            object_of(dict.fromkeys(KINDS.values(), object_of(_COUNTS))),
            **_COUNTS,
            talks_not_in_file=INTEGER,
            skipped=_NOTES,
            warnings=_NOTES,
            columns=list_of(object_of({"header": TEXT, "field": TEXT, "row": INTEGER})),
        ),
        query=(ProgrammeOptionsSerializer,),
        form=object_of({"file": BYTES, **_CHOICES}, optional=_CHOICES),
        headers=("Idempotency-Key",),
    )
]
