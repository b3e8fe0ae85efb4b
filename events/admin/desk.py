"""What the registration desk does: add a walk-in, and print and check in one attendee."""

from contextlib import suppress
from typing import Any

from django import forms
from django.contrib import messages
from django.core import signing
from django.db import IntegrityError, transaction
from django.http import Http404, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html
from django.views.decorators.http import require_POST
from unfold.widgets import UnfoldAdminEmailInputWidget, UnfoldBooleanWidget

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.tenancy.ids import is_id, new_id
from events.admin.attendee_filters import badge_types
from events.admin.attendee_form import AnswersField, SuggestingInput, badge_field
from events.admin.tabs import Tab, event_page
from events.attendees.attendee import Attendee, register, registered_under
from events.check_in.admitting import Result, check_in
from events.models import Event, EventPerson

_CHECK_IN = "events.add_eventcheckin"
_SEE = ("events.view_eventperson", "events.view_eventbadge")
_PRINT = (*_SEE, "events.add_eventbadge", "events.change_eventbadge")
_DEVICE = "Console"
_MOST_CHECK_INS = 20


class WalkInForm(forms.Form):
    given_name = badge_field("given_name", "Given name", required=True)
    family_name = badge_field("family_name", "Family name")
    email = forms.EmailField(required=False, max_length=254, widget=UnfoldAdminEmailInputWidget)
    affiliations = badge_field("affiliations", "Organization")
    badge_type = badge_field("badge_type", "Type", widget=SuggestingInput)
    allow_tracking = forms.BooleanField(
        label="Exhibitors may scan their badge", required=False, widget=UnfoldBooleanWidget
    )
    # The new registrant's ID, so that a form sent twice adds one person.
    ticket = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, event: Event, data: Any) -> None:
        self._event, self._signer = event, signing.Signer(salt=f"walk-in {event.pk}")
        super().__init__(data, initial={"ticket": self._signer.sign(new_id())})
        self.fields["badge_type"].widget.suggestions = badge_types(event.pk)
        self.fields["given_name"].widget.attrs["autofocus"] = True

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        try:
            values["id"] = self._signer.unsign(values.get("ticket", ""))
        except signing.BadSignature:
            raise forms.ValidationError("This form is out of date. Open it again.") from None
        other = registered_under(self._event.pk, values.get("email"))
        if other and other.pk != values["id"]:
            link = '<a class="console-link" href="{}">{}</a> is registered under this address.'
            self.add_error("email", format_html(link, _page_of(other), other))
        return values

    def save(self) -> EventPerson | None:
        """None if somebody else took the address at the same moment."""
        values = self.cleaned_data
        people = EventPerson.objects.filter(pk=values["id"])
        if not people.exists():
            names = {name: values[name] or None for name in ("given_name", "family_name", "email")}
            person = EventPerson(
                id=values["id"], event=self._event, allow_tracking=values["allow_tracking"], **names
            )
            with suppress(IntegrityError), transaction.atomic():
                badge = register(person, values).ensure_badge()
                check_in(self._event, badge_id=badge.pk, device=_DEVICE)
        return people.first()


@event_page(
    "attendees/walk-in/",
    "walk_in",
    tab=Tab.ATTENDEES,
    permission=(*_PRINT, "events.add_eventperson", _CHECK_IN),
    title="Walk-in",
    position=30,
)
def walk_in(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    form = WalkInForm(event, request.POST if request.method == "POST" else None)
    if form.is_valid():
        if person := form.save():
            return redirect(f"{request.path}?added={person.pk}")
        form.add_error("email", "Somebody has just been registered under this address.")
    context: dict[str, object] = {"form": form, "event": event}
    if not form.is_bound and "added" in request.GET:
        context["desk"] = desk_panel(request, _find(event, request.GET["added"]))
    return render_page(request, "events/walk_in.html", "Walk-in", context)


@event_page(
    "attendees/<person_id>/check-in/",
    "check_in_attendee",
    tab=Tab.ATTENDEES,
    permission=(*_SEE, _CHECK_IN),
)
@require_POST
def check_in_attendee(request: ConsoleRequest, event: Event, person_id: str) -> HttpResponseBase:
    attendee = _find(event, person_id)
    if attendee.badge is None:
        raise Http404
    admission = check_in(event, badge_id=attendee.badge.pk, device=_DEVICE)
    if admission.result is Result.OK:
        messages.success(request, f"{attendee.badge} is checked in.")
    elif admission.result is Result.ALREADY_IN and admission.earlier_entry:
        since = timezone.localtime(admission.earlier_entry.scanned_on)
        messages.warning(request, f"{attendee.badge} came in already, on {since:%a at %H:%M}.")
    else:
        messages.error(request, "This badge is disabled, so it was not checked in.")
    return redirect(_page_of(attendee.person))


@event_page("attendees/<person_id>/badge/", "make_badge", tab=Tab.ATTENDEES, permission=_PRINT)
@require_POST
def make_badge(request: ConsoleRequest, event: Event, person_id: str) -> HttpResponseBase:
    attendee = _find(event, person_id)
    attendee.ensure_badge()
    return redirect(_page_of(attendee.person))


def desk_panel(
    request: ConsoleRequest, attendee: Attendee, form: forms.BaseForm | None = None
) -> dict[str, object]:
    """The context of events/desk_panel.html. It shows the answers that `form` has no field for."""
    may, badge, profile = request.user.has_perms, attendee.badge, attendee.profile
    panel: dict[str, object] = {"person": attendee.person, "may_see": may(_SEE)}
    if may(_SEE):
        panel |= {"badge": badge, "may_print": may(_PRINT), "may_check_in": may([_CHECK_IN])}
    if badge and may([*_SEE, "events.view_eventcheckin"]):
        check_ins = badge.check_ins.filter(enable=True).prefetch_related("event_session")
        panel["check_ins"] = check_ins.order_by("-scanned_on")[:_MOST_CHECK_INS]
    if profile and may(["events.view_eventpersonprofile"]):
        panel["profile"] = profile
        is_on_form = form is None or "answers" in form.fields
        if profile.data_json and AnswersField.takes(profile.data_json) and not is_on_form:
            panel["answers"] = AnswersField(profile.data_json, {}).in_words()
    return panel


def _find(event: Event, person_id: str) -> Attendee:
    person = event.people.filter(pk=person_id).first() if is_id(person_id) else None
    if person is None:
        raise Http404
    return Attendee.of(person)


def _page_of(person: EventPerson) -> str:
    return reverse("admin:events_eventperson_change", args=[person.pk])
