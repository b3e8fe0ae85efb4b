from contextlib import ExitStack
from typing import Any, ClassVar, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.utils.functional import cached_property
from rest_framework import serializers

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.db.transactions import atomic_with_retry
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.operations.finding import load_record, select_one
from aether.operations.validation import validated
from aether.serving.visit import takes_upload
from aether.tenancy.models import Record
from aether.tenancy.scope import account_scope
from hosted_files import access
from hosted_files.access import ADD_FILE
from hosted_files.holders import FILE
from hosted_files.linking import add_file
from hosted_files.models import HostedFile
from hosted_files.storage.scratch import scratch_directory
from hosted_files.uploads import Upload, receive_upload
from hosted_files.views.parameters import UploadSerializer


class Destination(NamedTuple):
    account_id: str
    target: Record | None


class Received(NamedTuple):
    upload: Upload
    values: Row
    destination: Destination


@takes_upload
class UploadView(ApiView):
    """The bytes are received and stored first. The records then take one short transaction."""

    rights = {"POST": ADD_FILE}
    form_class: ClassVar[type[serializers.Serializer[Any]]] = UploadSerializer

    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        # Closes after any transaction around the handler, and takes unclaimed bytes along.
        with ExitStack() as self._until_answered:
            return super().dispatch(request, *args, **kwargs)

    def request_digest(self) -> bytes:
        """Call it before opening a transaction around the handler: it does all the slow work."""
        return self._received.upload.digest()

    def post(self, request: HttpRequest) -> HttpResponse:
        return reply(self._save(self._received))

    def destination(self, values: Row) -> Destination:
        """Where the files go, if the caller may put them there."""
        if values.get("link_to_type"):
            link = values["link_to_type"], values["link_to_id"]
            target = access.link_target(self.caller, *link, "link_to_type")
            return Destination(target.account_id or self.account_id(), target)
        access.require_unlinked_files(self.caller, Verb.CREATE)
        if self.caller.bypass and values.get("account_id"):
            return Destination(load_record(registry["account"], values["account_id"]).pk, None)
        return Destination(self.account_id(), None)

    def record_for(self, file: HostedFile, values: Row) -> Row | None:
        """What the reply lists for a new file."""
        return select_one(self.caller, registry[FILE], file.pk)

    @cached_property
    def _received(self) -> Received:
        with scratch_directory() as scratch:
            upload = receive_upload(self.request, scratch)
            values = validated(self.form_class, self.request.GET.dict() | upload.form)
            destination = self.destination(values)
            upload.store(destination.account_id, self._until_answered)
        return Received(upload, values, destination)

    @atomic_with_retry
    def _save(self, received: Received) -> list[Row | None]:
        account_id, target = received.destination
        with account_scope(account_id), access.as_discreet_as(target):
            if target is not None:
                access.end_publication(self.caller, target.obj_type, target.pk)
            return [
                self.record_for(
                    add_file(file.filename, file.content, target, content_type=file.content_type),
                    received.values,
                )
                for file in received.upload.files
            ]
