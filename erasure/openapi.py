from aether.openapi.operations import Operation
from aether.openapi.shapes import BYTES, FLAG, INTEGER, TEXT, enveloped, list_of
from erasure.access import ERASABLE
from erasure.views import EraseOptionsSerializer

_TAG = "personal data"
_COUNTS = {"type": "object", "additionalProperties": INTEGER}
_ERASED = enveloped(_COUNTS, dry_run=FLAG, kept=_COUNTS, warnings=list_of(TEXT))


def _erasure(route: str, name: str, summary: str) -> Operation:
    return Operation("POST", route, name, summary, _TAG, _ERASED, query=(EraseOptionsSerializer,))


OPERATIONS = [
    *(
        Operation(
            "GET",
            f"v3/action/{name}/<obj_id>/personal_data",
            f"personal_data_of_{name}",
            "All that is held about them, as a zip",
            _TAG,
            other_replies={(200, "application/zip"): BYTES},
        )
        for name in ERASABLE
    ),
    *(
        _erasure(f"v3/action/{name}/<obj_id>/erase", f"erase_{name}", "Erase them for good")
        for name in ERASABLE
    ),
    _erasure(
        "v3/action/event/<event_id>/erase_attendees",
        "erase_attendees",
        "Erase an event's registrants for good",
    ),
]
