"""Idempotency-Key: a repeated write gets the first reply and writes nothing."""

import zlib
from collections.abc import Callable
from datetime import timedelta

from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.crypto import salted_hmac

from aether import stored_replies
from aether.access.caller import Caller
from aether.api.envelope import json_response
from aether.db.locks import try_lock
from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput, Conflict, Forbidden
from aether.models import StoredReply, Withdrawal
from aether.tenancy.references import batches

HEADER = "Idempotency-Key"
LIFETIME = timedelta(hours=24)
_MAX_STORED_BYTES = 7_000_000  # under MariaDB's packet limit, even if quoting doubles it

Handler = Callable[[], HttpResponse]


class Repeatable:
    """One request that carries the header. Only a success is remembered."""

    def __init__(
        self, request: HttpRequest, caller: Caller, body_digest: bytes, *, holds_secret: bool
    ) -> None:
        key = request.headers[HEADER]
        if not 0 < len(key) <= 255:
            raise BadInput.at(HEADER, "Must have 1 to 255 characters.")
        user = caller.user
        roles = sorted((sorted(r.grants), str(r.for_id)) for r in user.roles) if user else []
        query = sorted(item for item in request.GET.lists() if item[0] != "jwt")
        self._holds_secret, self._account_id = holds_secret, caller.account_id
        self._record = StoredReply(
            id=_digest(caller.key.id, caller.account_id, caller.bypass, user and user.id, key),
            request_digest=_digest(request.method, request.path.rstrip("/"), query, body_digest),
            rights_digest=_digest(sorted(caller.key.grants), caller.level, roles),
        )

    def run_in_transaction(self, handle: Handler) -> HttpResponse:
        """Exactly once: the reply is committed together with the write."""

        @atomic_with_retry
        def write_and_remember() -> HttpResponse:
            stored_replies.heed_withdrawals(self._record)
            with stored_replies.noting_subjects(self._record) as written:
                response = handle()
            self._fill(response).save(force_insert=True)
            stored_replies.index(self._record, self._account_id, written, response.content)
            return response

        return self._once(write_and_remember)

    def run(self, handle: Handler) -> HttpResponse:
        """At most once, for work that is long or that no transaction can undo."""

        def mark_and_run() -> HttpResponse:
            self._record.save(force_insert=True)
            stored_replies.index_running(self._record, self._account_id)
            try:
                with stored_replies.noting_subjects(self._record) as written:
                    response = handle()
            except Exception:
                self._record.delete()
                raise
            self._complete(response, written)
            return response

        return self._once(mark_and_run)

    def _once(self, first_time: Handler) -> HttpResponse:
        stored = self._stored()
        if stored is None or stored.status is None:
            with try_lock(self._record.id) as held:
                if not held:
                    raise Conflict(
                        f"A request with this {HEADER} is still running.",
                        headers={"Retry-After": "1"},
                    )
                stored = self._stored()
                if stored is None:
                    return first_time()
        return self._replay(stored)

    def _stored(self) -> StoredReply | None:
        stored = StoredReply.objects.filter(pk=self._record.id).first()
        if stored and stored.made_on < timezone.now() - LIFETIME:
            StoredReply.objects.filter(pk=stored.pk, made_on=stored.made_on).delete()
            return None
        return stored

    def _fill(self, response: HttpResponse) -> StoredReply:
        record, body = self._record, zlib.compress(response.content, 1)
        record.status, record.etag = response.status_code, response.get("ETag")
        record.body = None if self._holds_secret or len(body) > _MAX_STORED_BYTES else body
        return record

    @atomic_with_retry
    def _complete(self, response: HttpResponse, written: set[str]) -> None:
        record = self._fill(response)
        marked = StoredReply.objects.filter(pk=record.pk)
        marked.update(status=record.status)
        record.subjects.all().delete()
        if marked.filter(withdrawn=False).update(body=record.body, etag=record.etag):
            stored_replies.index(record, self._account_id, written, response.content)

    def _replay(self, stored: StoredReply) -> HttpResponse:
        if stored.rights_digest != self._record.rights_digest:
            raise Forbidden(f"Your rights have changed since this {HEADER} was first used.")
        if stored.request_digest != self._record.request_digest:
            raise BadInput.at(HEADER, "Was already used for a different request.")
        if stored.status is None:
            raise Conflict(
                f"The request with this {HEADER} was cut off. See whether it took effect, "
                "then use a new key."
            )
        if stored.withdrawn:
            raise Conflict(
                "This request succeeded, but its reply was not kept: it showed data that has "
                "since been deleted or withdrawn."
            )
        if stored.body is None:
            cause = "held a secret" if self._holds_secret else "was too large"
            raise Conflict(f"This request succeeded, but its reply {cause} and was not kept.")
        response = json_response(zlib.decompress(stored.body), stored.status)
        response["Idempotent-Replayed"] = "true"
        if stored.etag:
            response["ETag"] = stored.etag
        return response


def forget_old_replies() -> None:
    for table in (StoredReply.objects, Withdrawal.objects):
        expired = table.filter(made_on__lt=timezone.now() - LIFETIME)
        for ids in batches(list(expired.values_list("pk", flat=True))):
            expired.filter(pk__in=ids).delete()


def _digest(*parts: object) -> str:
    # Keyed, because a request may hold a password.
    return salted_hmac(__name__, ascii(parts), algorithm="sha256").hexdigest()
