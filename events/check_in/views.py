from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.db.snapshots import snapshot
from aether.errors import BadInput
from aether.operations import fields
from aether.stored_replies import note_subject
from aether.tenancy.prepared import load_instance
from aether.tenancy.scope import account_scope
from events.access import CHECK_IN, DOOR, READ_DOOR_LIST, require_every_badge
from events.check_in.admitting import Admission, check_in
from events.check_in.door_list import SHOWN_AT_THE_DOOR, door_list
from events.check_in.door_refs import door_ref
from events.models import Event, EventSession
from events.models.check_ins import DEVICE_LENGTH, NONCE_LENGTH, Direction
from events.scanning.views import ScanSerializer, code_field, load_station

_NAMING = ("scan_code", "event_badge_id", "door_ref")
_OPTIONAL: dict[str, Any] = {"required": False, "allow_null": True}


class CheckInSerializer(ScanSerializer):
    scan_code = code_field(**_OPTIONAL)
    event_badge_id = fields.Id(**_OPTIONAL)
    door_ref = fields.Text(max_length=100, help_text="From the door list.", **_OPTIONAL)
    event_session_id = fields.Id(help_text="Without it, the main door.", **_OPTIONAL)
    direction = serializers.ChoiceField(Direction.values, default=Direction.IN.value)
    device = fields.Text(max_length=DEVICE_LENGTH, allow_blank=True, **_OPTIONAL)
    nonce = fields.Text(
        max_length=NONCE_LENGTH, allow_blank=True, help_text="Makes a repeat safe.", **_OPTIONAL
    )
    offline = fields.Flag(default=False, help_text="The person was let through already.")


class DoorListOptionsSerializer(serializers.Serializer[Any]):
    event_session_id = fields.Id(required=False, help_text="Without it, the main door.")
    since = fields.Moment(required=False, help_text="next_since of the reply before.")


class CheckInView(ApiView):
    rights = {"POST": CHECK_IN}

    def post(self, request: HttpRequest, event_id: str) -> HttpResponse:
        """A refusal is a 200 too: `result` says what the door should do."""
        event = load_station(self.caller, DOOR, event_id)
        scan = self.body(CheckInSerializer)
        if sum(scan.get(name) is not None for name in _NAMING) != 1:
            raise BadInput.at("scan_code", "Give one of scan_code, event_badge_id and door_ref.")
        with account_scope(event.account_id):
            session = _session(event, scan.pop("event_session_id", None))
            badge_id = scan.pop("event_badge_id", None)
            admission = check_in(event, badge_id=badge_id, session=session, **scan)
            if admission.badge:
                note_subject(admission.badge.pk)
            return reply(_described(admission, shows_id=not self.caller.key.tie))


class DoorListView(ApiView):
    rights = {"GET": READ_DOOR_LIST}

    def get(self, request: HttpRequest, event_id: str) -> HttpResponse:
        """What a phone needs to work the door offline. It holds no code, ID or address."""
        require_every_badge(self.caller)
        event = load_station(self.caller, DOOR, event_id)
        options = self.query(DoorListOptionsSerializer)
        session = _session(event, options.get("event_session_id"))
        with snapshot():  # so that the rows add up to the counts
            response = reply(door_list(event, session, options.get("since")))
        response["Cache-Control"] = "private, no-store"
        return response


def _session(event: Event, session_id: str | None) -> EventSession | None:
    session = load_instance(EventSession, session_id) if session_id else None
    if session_id and (session is None or session.event_id != event.pk):
        raise BadInput.at("event_session_id", "Names no session of this event.")
    return session


def _described(admission: Admission, *, shows_id: bool) -> dict[str, Any]:
    badge, record, earlier = admission.badge, admission.check_in, admission.earlier_entry
    return {
        "result": admission.result.value,
        **{name: badge and badge.shown(name) for name in SHOWN_AT_THE_DOOR},
        "event_badge_id": badge.pk if badge and shows_id else None,
        "door_ref": badge and door_ref(badge.pk, badge.created_on),
        "earlier_entry": earlier and {"scanned_on": earlier.scanned_on, "device": earlier.device},
        "event_check_in_id": record and record.pk,
        "scanned_on": record and record.scanned_on,
        "conflict": bool(record and record.conflict),
        "conflict_reason": record and record.conflict_reason,
        "warning": admission.warning,
    }
