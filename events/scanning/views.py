from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from rest_framework import serializers

from aether.access import policy
from aether.access.caller import Caller
from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import Forbidden
from aether.operations import fields
from aether.operations.finding import load_record, select_one, why_not
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import load_instance
from aether.tenancy.scope import account_scope
from events.access import DESCRIBE_SCANNER, EXHIBIT, REISSUE_BADGE
from events.leads.questions import questions_of
from events.models import EventSession
from events.scanning.codes import reissue

_LONGEST_SCAN = 7089  # what the largest QR holds


code_field = partial(
    fields.Text, max_length=_LONGEST_SCAN, help_text="A badge's code, in any case, or its ID."
)


class ScanSerializer(serializers.Serializer[Any]):
    """What a door and an exhibit both send."""

    scan_code = code_field()
    scanned_on = fields.Moment(required=False, allow_null=True, help_text="Now, by default.")


def load_station(caller: Caller, type_name: str, record_id: str) -> Any:
    """The event or exhibit that a route names. A tied key has only its own."""
    resource, tie = registry[type_name], caller.key.tie
    if tie and tie != (type_name, record_id):
        raise Forbidden(policy.limits_of(tie))
    station = load_instance(resource.model, record_id) if is_id(record_id) else None
    if station is None:
        raise why_not(resource, record_id)
    return station


class ReissueView(ApiView):
    rights = {"POST": REISSUE_BADGE}

    def post(self, request: HttpRequest, badge_id: str) -> HttpResponse:
        """The badge, with its new code."""
        badges = registry["event_badge"]
        badge = load_record(badges, badge_id, policy.require(self.caller, badges, Verb.UPDATE))
        with account_scope(badge.account_id):
            reissue(badge)
            return reply(select_one(self.caller, badges, badge_id))


class ScannerView(ApiView):
    rights = {"GET": DESCRIBE_SCANNER}

    def get(self, request: HttpRequest) -> HttpResponse:
        """What a door's or an exhibit's key is for, so that a scanner needs only the key."""
        if not (tie := self.caller.key.tie):
            raise Forbidden("This takes a door's or an exhibit's key.")
        station = load_station(self.caller, *tie)
        is_exhibit = tie.type_name == EXHIBIT
        event = station.event if is_exhibit else station
        sessions = EventSession.objects.filter(event=event, enable=True)
        sessions = sessions.order_by("start_datetime", "created_on")
        return reply(
            {
                "for_type": tie.type_name,
                "for_id": tie.record_id,
                "name": station.name,
                "event_name": event.name,
                "session_li": []
                if is_exhibit
                else list(sessions.values("id", "name", "start_datetime")),
                "question_li": [q._asdict() for q in questions_of(station)] if is_exhibit else [],
                "expires_on": self.caller.key.expires_on,
                "now": timezone.now(),
            }
        )
