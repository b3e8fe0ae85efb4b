from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import policy
from aether.api.envelope import reply
from aether.declarations.resources import registry
from aether.operations import fields
from aether.operations.finding import load_record
from aether.serving.visit import takes_upload
from aether.spreadsheets.encoding import encoding_named
from aether.tenancy.scope import account_scope
from events.access import IMPORT_PROGRAMME, require_whole_programme
from events.import_views import FileImportView, TableChoicesSerializer
from events.programme.columns import remember_columns, survey_programme
from events.programme.importing import import_programme
from events.programme.moments import DateOrder
from events.programme.reading import read_programme
from events.registrants.choices import Choices


class ProgrammeChoicesSerializer(TableChoicesSerializer):
    date_order = serializers.ChoiceField(
        [order.value for order in DateOrder],
        required=False,
        help_text="For dates such as 03/04/2027, if no other date in the file settles it.",
    )


class ProgrammeOptionsSerializer(ProgrammeChoicesSerializer):
    dry_run = fields.Flag(default=False, help_text="The same report, with nothing saved.")
    encoding = fields.Text(required=False, help_text="Of a CSV file; by default it is detected.")

    def validate_encoding(self, name: str) -> str:
        return encoding_named(name)


@takes_upload
class ImportProgrammeView(FileImportView):
    rights = {"POST": IMPORT_PROGRAMME}
    form_choices = ProgrammeChoicesSerializer

    def post(self, request: HttpRequest, event_id: str) -> HttpResponse:
        """Create or update rooms, sessions, talks and speakers from the rows of a spreadsheet."""
        require_whole_programme(self.caller)
        events = registry["event"]
        visible = policy.referable(self.caller, events, registry["event_session"])
        event = load_record(events, event_id, visible)
        in_query = self.query(ProgrammeOptionsSerializer)
        options = self.choices_in_form() | in_query
        choices, order = Choices.among(options), options.get("date_order")
        with account_scope(event.account_id):  # bypass names none
            survey = survey_programme(event, self.upload, choices)
            reading = read_programme(event, survey, DateOrder(order) if order else None)
            report = import_programme(event, reading, dry_run=options["dry_run"])
            if choices.are_given and not options["dry_run"]:
                remember_columns(event, survey)
        return reply(report.counts, **report.summary(survey))
