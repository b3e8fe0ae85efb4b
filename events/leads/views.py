from typing import Any

from django.http import FileResponse, HttpRequest
from rest_framework import serializers

from aether.access import policy
from aether.api.views import ApiView
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.operations import fields
from aether.operations.finding import as_reader_of, load_record
from events.access import EXPORT_LEADS, require_leads_access
from events.leads.downloads import leads_response
from events.leads.formats import JSON, SPREADSHEETS


class FileType(serializers.ChoiceField):
    def to_internal_value(self, data: Any) -> str:
        if data.upper() not in self.choices:
            raise serializers.ValidationError("Must be CSV or XLSX.")
        return data.upper()


class LeadsExportOptionsSerializer(serializers.Serializer[Any]):
    file_type = FileType(["CSV", "XLSX"], default="CSV", help_text="In any case.")
    return_file = fields.Flag(default=True, help_text="False gives the rows as JSON.")


class LeadsExportView(ApiView):
    rights = {"GET": EXPORT_LEADS}

    def get(self, request: HttpRequest, exhibit_id: str) -> FileResponse:
        """Every lead of the exhibit, with one column per question."""
        exhibits, leads = registry["event_exhibit"], registry["event_exhibit_tracking"]
        reader = as_reader_of(self.caller, exhibits, exhibit_id) or self.caller
        with reader.scope():
            exhibit = load_record(exhibits, exhibit_id, policy.referable(reader, exhibits, leads))
            require_leads_access(reader, leads_api_access=exhibit.leads_api_access)
            options = self.query(LeadsExportOptionsSerializer)
            spreadsheet = SPREADSHEETS[options["file_type"].lower()]
            return leads_response(
                exhibit,
                spreadsheet if options["return_file"] else JSON,
                policy.require(reader, leads, Verb.READ),
            )
