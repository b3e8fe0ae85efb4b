from functools import partial

from aether.declarations.resources import registry
from aether.openapi.operations import Operation
from aether.openapi.records import record_schema
from aether.openapi.shapes import (
    BYTES,
    FLAG,
    ID,
    INTEGER,
    MOMENT,
    TEXT,
    TRUE,
    enveloped,
    extended,
    list_of,
    object_of,
    or_null,
    ref,
)
from events.files.views import EventFileUploadSerializer, RemoveEventFileSerializer
from events.leads.formats import SPREADSHEETS
from events.leads.table import FIXED_COLUMNS
from events.leads.views import LeadsExportOptionsSerializer
from events.printing import openapi as printing
from events.programme import openapi as programme
from events.registrants.views import ImportOptionsSerializer
from events.scanning import openapi as scanning
from hosted_files.openapi import FileParts, download, file_operation

_FILES = "v3/action/event_file"
_NOTES = list_of(object_of({"row": INTEGER, "reason": TEXT}))
_IMPORT_CHOICES = {"columns": TEXT, "header_row": INTEGER, "sheet": TEXT, "statuses": TEXT}
_NAMES = dict.fromkeys(("external_id", "given_name", "family_name", "email"), or_null(TEXT))
_LEAD = object_of(
    {
        **dict.fromkeys(FIXED_COLUMNS, or_null(TEXT)),
        "event_exhibit_tracking_id": ID,
        **dict.fromkeys(("created_on", "updated_on"), MOMENT),
        **dict.fromkeys(("priority", "enable", "hide"), FLAG),
    }
)

_import = partial(
    Operation,
    "POST",
    summary="Import registrants from CSV, XLSX, XLS or ODS",
    tag="registrants and leads",
    reply=enveloped(
        list_of({"anyOf": [ref("imported_registrant"), ref("imported_registrant", "Detail")]}),
        **dict.fromkeys(("created", "updated", "unchanged", "rows_remaining"), INTEGER),
        skipped=_NOTES,
        warnings=_NOTES,
        columns=list_of(object_of({"header": TEXT, "field": TEXT, "row": INTEGER})),
    ),
    query=(ImportOptionsSerializer,),
    form=object_of({"file": BYTES, **_IMPORT_CHOICES}, optional=_IMPORT_CHOICES),
    headers=("Idempotency-Key",),
)


class EventFileFormSerializer(FileParts, EventFileUploadSerializer):
    pass


SCHEMAS = {
    "ImportedRegistrant": object_of({"event_id": ID, "event_id_random": ID, **_NAMES}),
    "ImportedRegistrantDetail": extended(
        record_schema(registry["event_person"]), {"event_badge": ref("event_badge")}
    ),
    "ExportedLead": {**_LEAD, "additionalProperties": True},  # one more for each question
}
OPERATIONS = [
    *printing.OPERATIONS,
    *programme.OPERATIONS,
    *scanning.OPERATIONS,
    file_operation(
        "POST",
        f"{_FILES}/upload",
        "upload_event_files",
        "Upload files to an event",
        reply=enveloped(list_of(ref("event_file"))),
        form=EventFileFormSerializer,
        headers=("Idempotency-Key",),
    ),
    download(f"{_FILES}/<file_id>/download", "download_event_file", "Download an event file"),
    file_operation(
        "DELETE",
        f"{_FILES}/<file_id>",
        "remove_event_file",
        "Remove an event file",
        reply=enveloped(TRUE, file_removed=FLAG),
        query=(RemoveEventFileSerializer,),
    ),
    _import("v3/action/event/<event_id>/import_registrants", "import_registrants"),
    _import("event/<event_id>/badge/import/zoom_csv", "import_zoom_csv"),
    Operation(
        "GET",
        "v3/action/event_exhibit/<exhibit_id>/tracking_export",
        "export_leads",
        "Export an exhibit's leads",
        "registrants and leads",
        reply=enveloped(list_of(ref("exported_lead"))),
        query=(LeadsExportOptionsSerializer,),
        other_replies={
            (200, spreadsheet.content_type.partition(";")[0]): BYTES
            for spreadsheet in SPREADSHEETS.values()
        },
    ),
]
