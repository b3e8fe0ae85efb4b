from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse

from aether.access import policy
from aether.api.envelope import reply
from aether.db.conditions import EVERYTHING
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import BadInput
from aether.operations import fields
from aether.operations.finding import load_record
from aether.serving.visit import takes_upload
from aether.spreadsheets.encoding import encoding_named
from aether.tenancy.models import Record
from aether.tenancy.scope import account_scope
from events.access import IMPORT_REGISTRANTS
from events.import_views import FileImportView, TableChoicesSerializer
from events.models import EventPerson
from events.registrants.choices import Choices, remember_choices, survey_file
from events.registrants.importing import Describe, import_registrants
from events.registrants.reading import read_registrants
from events.registrants.records import Records


class ImportChoicesSerializer(TableChoicesSerializer):
    """These may also come as fields of the form."""

    columns = fields.Text(required=False, help_text='JSON, as {"Wer": "full_name"}.')
    statuses = fields.Text(required=False, help_text='JSON, as {"Unpaid": false} to skip those.')


class ImportOptionsSerializer(ImportChoicesSerializer):
    begin_at = fields.Integer(default=0, min_value=0, help_text="The first data row, from 0.")
    end_at = fields.Integer(default=20_000, min_value=0, help_text="The data row to stop before.")
    return_detail = fields.Flag(default=False, help_text="Whole records, with their badges.")
    dry_run = fields.Flag(default=False, help_text="The same report, with nothing saved.")
    encoding = fields.Text(required=False, help_text="Of a CSV file; by default it is detected.")

    def validate_encoding(self, name: str) -> str:
        return encoding_named(name)

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        if values["end_at"] < values["begin_at"]:
            raise BadInput.at("end_at", "Must not be less than begin_at. Its default is 20000.")
        return values


@takes_upload
class ImportRegistrantsView(FileImportView):
    rights = {"POST": IMPORT_REGISTRANTS}
    form_choices = ImportChoicesSerializer

    def post(self, request: HttpRequest, event_id: str) -> HttpResponse:
        """Create or update a registrant, a profile and a badge for each row of a list."""
        events = registry["event"]
        visible = policy.referable(self.caller, events, registry["event_badge"])
        event = load_record(events, event_id, visible)
        options = self.query(ImportOptionsSerializer)
        choices = Choices.among(self.choices_in_form() | options)
        with account_scope(event.account_id):  # bypass names none
            survey = survey_file(event, self.upload, choices)
            reading = read_registrants(survey, options["begin_at"], options["end_at"])
            report = import_registrants(
                event,
                reading,
                dry_run=options["dry_run"],
                describe=self._detail() if options["return_detail"] else _in_brief,
            )
            if choices.are_given and not options["dry_run"]:
                remember_choices(event, survey)
        return reply(report.described, **report.summary())

    def _detail(self) -> Describe:
        """The right to write badges includes reading them, but not reading their registrants."""
        readable = policy.allowed(self.caller, registry["event_person"], Verb.READ)
        return _in_detail if readable is EVERYTHING else _badge_in_detail


def _in_brief(records: Records) -> Row:
    person = records.person
    names = ("external_id", "given_name", "family_name", "email")
    return {
        "event_id": person.event_id,
        "event_id_random": person.event_id,
        **{name: getattr(person, name) for name in names},
    }


def _in_detail(records: Records) -> Row:
    return {**_as_crud_shows(records.person), "event_badge": _as_crud_shows(records.badge)}


def _badge_in_detail(records: Records) -> Row:
    known = ("id", "account_id", "event_id", "external_id", "given_name", "family_name", "email")
    blank = EventPerson(**{name: getattr(records.person, name) for name in known})
    return _in_detail(replace(records, person=blank))


def _as_crud_shows(record: Record) -> Row:
    """From the instance, since in a dry run there is no row to read."""
    columns = registry[record.obj_type].full_layout.by_name
    return {name: getattr(record, columns[name].name) for name in columns if name != "id_random"}
