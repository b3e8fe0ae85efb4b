from functools import partial

from aether.openapi.operations import Operation
from aether.openapi.shapes import (
    FLAG,
    ID,
    INTEGER,
    MOMENT,
    TEXT,
    enveloped,
    list_of,
    object_of,
    one_of,
    or_null,
    ref,
)
from events.access import DOOR, EXHIBIT
from events.check_in import admitting
from events.check_in.door_list import SHOWN_AT_THE_DOOR, Counts
from events.check_in.views import CheckInSerializer, DoorListOptionsSerializer
from events.leads import collecting
from events.leads.questions import QuestionType
from events.leads.scan_view import LeadScanSerializer
from events.models.check_ins import Refusal

_WHO = dict.fromkeys(SHOWN_AT_THE_DOOR, or_null(TEXT))
_ADMISSION = {
    "result": one_of(*map(str, admitting.Result)),
    **_WHO,
    "event_badge_id": or_null(ID),
    "door_ref": or_null(TEXT),
    "earlier_entry": or_null(object_of({"scanned_on": MOMENT, "device": or_null(TEXT)})),
    "event_check_in_id": or_null(ID),
    "scanned_on": or_null(MOMENT),
    "conflict": FLAG,
    "conflict_reason": or_null(one_of(*Refusal.values)),
    "warning": or_null(TEXT),
}
_ON_THE_LIST = {
    "door_ref": TEXT,
    **_WHO,
    "enable": FLAG,
    "inside_since": or_null(MOMENT),
    "code_hash": TEXT,
    "revoked_hash_li": list_of(TEXT),
}
_DOOR_LIST = {
    "badge_li": list_of(object_of(_ON_THE_LIST)),
    "counts": object_of(dict.fromkeys(Counts._fields, INTEGER)),
    "next_since": MOMENT,
}
_COLLECTED = {
    "result": one_of(*map(str, collecting.Result)),
    "lead": or_null(ref("event_exhibit_tracking")),
    "warning": or_null(TEXT),
}
_QUESTION = {
    "code": TEXT,
    "question": TEXT,
    "type": one_of(*map(str, QuestionType)),
    "choices": list_of(TEXT),
}
_SCANNER = {
    "for_type": one_of(DOOR, EXHIBIT),
    "for_id": ID,
    "name": TEXT,
    "event_name": TEXT,
    "session_li": list_of(object_of({"id": ID, "name": TEXT, "start_datetime": or_null(MOMENT)})),
    "question_li": list_of(object_of(_QUESTION)),
    "expires_on": or_null(MOMENT),
    "now": MOMENT,
}

_read = partial(Operation, "GET", tag="scanning")
_write = partial(Operation, "POST", tag="scanning", headers=("Idempotency-Key",))

OPERATIONS = [
    _write(
        "v3/action/event/<event_id>/check_in",
        "check_in",
        "Check a badge in or out",
        reply=enveloped(object_of(_ADMISSION)),
        body=CheckInSerializer,
    ),
    _read(
        "v3/action/event/<event_id>/door_list",
        "read_door_list",
        "Read the door list",
        reply=enveloped(object_of(_DOOR_LIST)),
        query=(DoorListOptionsSerializer,),
    ),
    _write(
        "v3/action/event_badge/<badge_id>/reissue",
        "reissue_badge",
        "Give a badge a new scan code",
        reply=enveloped(ref("event_badge")),
    ),
    _write(
        "v3/action/event_exhibit/<exhibit_id>/scan",
        "scan_lead",
        "Scan a lead",
        reply=enveloped(object_of(_COLLECTED)),
        body=LeadScanSerializer,
    ),
    _read(
        "v3/action/scanner",
        "describe_scanner",
        "Describe a door's or an exhibit's key",
        reply=enveloped(object_of(_SCANNER)),
    ),
]
