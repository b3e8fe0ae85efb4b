from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import policy
from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.operations import fields
from aether.operations.finding import select_one
from aether.tenancy.scope import account_scope
from events.access import EXHIBIT, SCAN_LEAD
from events.leads.collecting import collect_lead
from events.scanning.views import ScanSerializer, load_station


class LeadScanSerializer(ScanSerializer):
    exhibitor_notes = fields.Text(required=False, allow_null=True, allow_blank=True)
    responses_json = fields.Json(required=False, allow_null=True)
    seen_notes = fields.Text(
        required=False,
        allow_null=True,
        allow_blank=True,
        help_text="For an edit: the notes that it started from. Only their lines can be removed.",
    )
    cleared_answer_li = serializers.ListField(
        child=fields.Text(), required=False, help_text="The codes of answers to remove."
    )


class LeadScanView(ApiView):
    rights = {"POST": SCAN_LEAD}

    def post(self, request: HttpRequest, exhibit_id: str) -> HttpResponse:
        """A refusal is a 200 too, with no lead."""
        leads = registry["event_exhibit_tracking"]
        policy.require(self.caller, leads, Verb.UPDATE)  # a repeat changes the lead
        exhibit = load_station(self.caller, EXHIBIT, exhibit_id)
        scan = self.body(LeadScanSerializer)
        with account_scope(exhibit.account_id):
            result, lead, warning = collect_lead(exhibit, **scan)
            shown = lead and select_one(self.caller, leads, lead.pk)
        return reply({"result": result.value, "lead": shown, "warning": warning})
