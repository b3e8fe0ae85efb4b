from functools import partial
from typing import Any

from django.http import FileResponse, HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import policy
from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden
from aether.operations import fields
from aether.operations.finding import load_record
from aether.tenancy.deletion import Model
from aether.tenancy.scope import account_scope
from erasure import access, erasing
from erasure.dossier import dossier_response, held_about
from erasure.footprint import type_name


class EraseOptionsSerializer(serializers.Serializer[Any]):
    dry_run = fields.Flag(default=False, help_text="The same counts, with nothing erased.")


class _ErasingView(ApiView):
    rights = {"POST": access.ERASE}

    def is_dry_run(self) -> bool:
        """In the body too: taken for absent there, a trial would erase for good."""
        in_body = self.body(EraseOptionsSerializer)["dry_run"] if self.raw_body else False
        return self.query(EraseOptionsSerializer)["dry_run"] or in_body

    def reply_with(self, outcome: erasing.Outcome) -> HttpResponse:
        meta = {"kept": dict(outcome.kept), "warnings": outcome.warnings}
        return reply(dict(outcome.erased), dry_run=self.is_dry_run(), **meta)


class EraseView(_ErasingView):
    obj_type = ""

    def post(self, request: HttpRequest, obj_id: str) -> HttpResponse:
        policy.require(self.caller, registry[self.obj_type], Verb.DELETE)
        somebody = access.find_somebody(self.obj_type, obj_id)
        authorise = partial(access.require_erasable, self.caller)
        with account_scope(somebody.account_id):  # bypass names none
            return self.reply_with(erasing.erase(somebody, authorise, dry_run=self.is_dry_run()))


class EraseAttendeesView(_ErasingView):
    def post(self, request: HttpRequest, event_id: str) -> HttpResponse:
        policy.require(self.caller, registry["event_person"], Verb.DELETE)
        event = load_record(registry["event"], event_id)
        authorise = partial(access.require_erasable, self.caller)
        with account_scope(event.account_id):
            outcome = erasing.erase_attendees(event, authorise, dry_run=self.is_dry_run())
        return self.reply_with(outcome)


class PersonalDataView(ApiView):
    rights = {"GET": access.READ_PERSONAL_DATA}
    obj_type = ""

    def get(self, request: HttpRequest, obj_id: str) -> FileResponse:
        caller, resource = self.caller, registry[self.obj_type]
        access.require_key(caller, Verb.READ, [resource.model])
        somebody = load_record(resource, obj_id)
        with account_scope(somebody.account_id):
            is_self = caller.user is not None and caller.user.id in erasing.users_of(somebody)
            if not is_self and caller.level < Level.ADMINISTRATOR:
                raise Forbidden("Another person's data takes the level administrator.")
            found = erasing.footprint_of(somebody)
            held = held_about(found, for_themselves=is_self)
            access.require_key(caller, Verb.READ, held)
            return dossier_response(somebody, found, held, self._key_reads)

    def _key_reads(self, model: Model) -> bool:
        return policy.key_allows(self.caller, registry[type_name(model)], Verb.READ)
