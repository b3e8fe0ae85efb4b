"""A form that has made a record makes no second one when it is sent again, as by a double click.

Django masks its CSRF token anew for each page, so the token tells one showing of a form from
the next. The mark is written in the transaction that makes the record.
"""

from collections.abc import Callable, Sequence
from contextvars import ContextVar
from dataclasses import dataclass

from django.contrib import messages
from django.http import HttpResponseBase, HttpResponseRedirect
from django.utils.crypto import get_random_string, salted_hmac

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.errors import Conflict
from aether.models import StoredReply
from aether.tenancy.changes import Change, records_changed

_TOKEN = "csrfmiddlewaretoken"
_SENT_BEFORE = "This form was sent twice, and saved once."
_NOT_SHOWN_AGAIN = " If you missed a key that it showed, revoke that and make another."


@dataclass
class _Sending:
    form_digest: str | None = None
    nonce: str = ""
    has_created: bool = False
    is_repeat: bool = False


_sending: ContextVar[_Sending | None] = ContextVar("aether_form", default=None)


class ResentFormsMiddleware:
    def __init__(self, get_response: Callable[[ConsoleRequest], HttpResponseBase]) -> None:
        self._get_response = get_response
        records_changed.connect(_mark_form)

    def __call__(self, request: ConsoleRequest) -> HttpResponseBase:
        token = _sending.set(sending := _Sending())
        try:
            response = self._get_response(request)
        finally:
            _sending.reset(token)
        marks = StoredReply.objects.filter(pk=sending.form_digest)
        if sending.is_repeat:
            return _answer_repeat(request, marks.values_list("body", flat=True).first())
        if sending.has_created and response.status_code == 302:
            marks.update(body=response["Location"].encode())
        return response

    def process_view(self, request: ConsoleRequest, *_: object) -> HttpResponseBase | None:
        sending = _sending.get()
        if not sending or request.method != "POST" or not hasattr(request, "account"):
            return None
        if _TOKEN not in request.POST or not request.user.is_authenticated:
            return None
        sending.form_digest, sending.nonce = _digest(request), get_random_string(20)
        sending.is_repeat = StoredReply.objects.filter(pk=sending.form_digest).exists()
        return HttpResponseBase() if sending.is_repeat else None  # `__call__` answers it


def _mark_form(changes: Sequence[Change], **_: object) -> None:
    sending = _sending.get()
    if sending and sending.form_digest and any(each.action == "create" for each in changes):
        mark, _created = StoredReply.objects.get_or_create(
            pk=sending.form_digest, defaults={"request_digest": sending.nonce, "status": 200}
        )
        if mark.request_digest != sending.nonce:  # the two ran side by side
            sending.is_repeat = True
            raise Conflict(_SENT_BEFORE)
        sending.has_created = True


def _answer_repeat(
    request: ConsoleRequest, location: bytes | memoryview | None
) -> HttpResponseBase:
    if location:
        messages.info(request, _SENT_BEFORE)
        return HttpResponseRedirect(bytes(location).decode())
    context = {"detail": _SENT_BEFORE + _NOT_SHOWN_AGAIN}
    return render_page(request, "console/refused.html", "Already saved", context, 409)


def _digest(request: ConsoleRequest) -> str:
    files = [(name, [(f.name, f.size) for f in sent]) for name, sent in request.FILES.lists()]
    form = ascii((request.user.pk, request.path, list(request.POST.lists()), files))
    return salted_hmac("console form", form, algorithm="sha256").hexdigest()
