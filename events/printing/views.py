from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import policy
from aether.api.views import ApiView
from aether.db.conditions import EVERYTHING, Condition, all_of
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.declarations.rules import SHOWN, Verb
from aether.errors import BadInput, Forbidden
from aether.operations import fields
from aether.operations.finding import load_record
from aether.operations.listing import Listing
from aether.operations.validation import StrictSerializer
from events.access import PRINT_BADGES
from events.models import EventBadge
from events.printing import badges
from events.printing.stocks import STOCKS


class SheetSerializer(serializers.Serializer[Any]):
    stock = serializers.ChoiceField(list(STOCKS), required=False, help_text="Else the template's.")
    skip = fields.Integer(min_value=0, default=0, help_text="Labels used on the first sheet.")


class PrintSerializer(StrictSerializer, SheetSerializer):
    # Strict, or a mistyped name would print, and count, every badge of the event.
    event_badge_id_li = serializers.ListField(
        child=fields.Id(), required=False, max_length=badges.MAX_BADGES
    )
    search = serializers.DictField(required=False, help_text="As the body of a badge search.")
    mark_printed = fields.Flag(default=True)

    def to_internal_value(self, data: Row) -> Row:
        if {"search", "event_badge_id_li"} <= data.keys():
            raise BadInput.at("search", "Cannot be combined with event_badge_id_li.")
        return super().to_internal_value(data)


class BadgePdfView(ApiView):
    rights = {"GET": PRINT_BADGES}

    def get(self, request: HttpRequest, badge_id: str) -> HttpResponse:
        resource, sheet = registry["event_badge"], self.query(SheetSerializer)
        readable = policy.require(self.caller, resource, Verb.READ)
        event = load_record(resource, badge_id, readable).event
        chosen = badges.badges_to_print(event, badges.with_ids([badge_id]))
        pdf = badges.print_badges(event, chosen, **sheet, mark_printed=False)
        return badges.pdf_response(pdf, "badge.pdf")


class PrintBadgesView(ApiView):
    rights = {"POST": PRINT_BADGES}
    reply_holds_secret = True  # scan codes

    def post(self, request: HttpRequest, event_id: str) -> HttpResponse:
        caller, resource, events = self.caller, registry[EventBadge.obj_type], registry["event"]
        options = self.body(PrintSerializer)
        readable = policy.require(caller, resource, Verb.READ)
        writable = (
            policy.require(caller, resource, Verb.UPDATE) if options["mark_printed"] else None
        )
        event = load_record(events, event_id, policy.referable(caller, events, resource))
        ids = options.pop("event_badge_id_li", None)
        wanted = all_of(readable, self._choice(ids, options.pop("search", None)))
        chosen = badges.badges_to_print(event, wanted)
        if missing := set(ids or ()) - {badge["id"] for badge in chosen}:
            raise BadInput.at("event_badge_id_li", f"{min(missing)} is no badge of this event.")
        if writable not in (None, EVERYTHING):
            if len(badges.badges_to_print(event, all_of(wanted, writable))) < len(chosen):
                raise Forbidden("Marking these badges as printed takes the right to update them.")
        return badges.pdf_response(badges.print_badges(event, chosen, **options))

    def _choice(self, ids: list[str] | None, search: Row | None) -> Condition:
        if ids is not None:
            return badges.with_ids(ids)
        if search is None:
            return badges.ENABLED
        return all_of(SHOWN, Listing(self.caller, registry["event_badge"]).parser.group(search))
