from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from rest_framework import serializers

from aether.access import policy
from aether.api.envelope import reply
from aether.api.presenting import present
from aether.api.views import ApiView
from aether.db.transactions import atomic_with_retry
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import BadInput
from aether.operations import fields
from aether.operations.finding import load_record
from aether.operations.validation import require_together
from aether.operations.writing import Writer
from hosted_files import access
from hosted_files.access import REMOVE_FILE
from hosted_files.linking import remove_if_orphan
from hosted_files.models import JOURNAL_TYPES, HostedFile
from hosted_files.views.download import DownloadView
from hosted_files.views.parameters import REMOVAL_METHODS
from hosted_files.views.upload import Destination, UploadView


class EventFileUploadSerializer(serializers.Serializer[Any]):
    event_id = fields.Id()
    for_type = fields.Text(required=False, allow_blank=True)
    for_id = fields.Id(required=False, allow_null=True)
    title = fields.Text(required=False, allow_blank=True)
    file_purpose = fields.Text(required=False, allow_blank=True)

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        if values.get("for_type") in JOURNAL_TYPES:
            raise BadInput.at("for_type", "An event file cannot be for a journal.")
        return require_together(values, "for_type", "for_id")


class RemoveEventFileSerializer(serializers.Serializer[Any]):
    rm_orphan = fields.Flag(default=True, help_text="Apply method to a file nothing else uses.")
    method = serializers.ChoiceField(REMOVAL_METHODS, default="delete")


class EventFileUploadView(UploadView):
    form_class = EventFileUploadSerializer

    def destination(self, values: Row) -> Destination:
        policy.require(self.caller, registry["event_file"], Verb.CREATE)
        link = values.get("for_type") or "event", values.get("for_id") or values["event_id"]
        target = access.link_target(self.caller, *link, "for_type")
        return Destination(target.account_id or self.account_id(), target)

    def record_for(self, file: HostedFile, values: Row) -> Row:
        resource = registry["event_file"]
        writer = Writer(self.caller, resource)
        given = {name: value for name, value in values.items() if value}
        record = writer.create({**given, "hosted_file_id": file.pk, "filename": file.filename})
        return present(self.caller, resource, [writer.show(record)], self.request.GET)[0]


class EventFileDownloadView(DownloadView):
    def get(self, request: HttpRequest, file_id: str) -> HttpResponseBase:
        return self.download_through("event_file", file_id)


class RemoveEventFileView(ApiView):
    rights = {"DELETE": REMOVE_FILE}

    def delete(self, request: HttpRequest, file_id: str) -> HttpResponse:
        options = self.query(RemoveEventFileSerializer)
        removed = self._remove(file_id, options["method"] if options["rm_orphan"] else None)
        return reply(True, file_removed=removed)

    @atomic_with_retry
    def _remove(self, event_file_id: str, orphan_method: str | None) -> bool:
        caller, resource = self.caller, registry["event_file"]
        deletable = policy.require(caller, resource, Verb.DELETE)
        event_file = load_record(resource, event_file_id, deletable, lock=True)
        if target := event_file.linked_record:
            access.link_target(caller, target.obj_type, target.pk, "for_type")
        # An event file made through CRUD has no link, and may name a file that is merely read.
        if orphan_method and not event_file.link_key.rows().exists():
            access.require_may_remove_unlinked(caller, event_file.hosted_file_id)
        Writer(caller, resource).delete(event_file_id)
        # Deleting the event file has locked the hosted one.
        file = HostedFile.objects.get(pk=event_file.hosted_file_id)
        return orphan_method is not None and remove_if_orphan(file, orphan_method)
