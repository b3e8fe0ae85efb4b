"""The console's pages for a person's data, and for erasing them or an event's attendees."""

import time
from collections import Counter
from functools import partial

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponseBase, QueryDict
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.text import capfirst
from unfold.widgets import UnfoldAdminTextInputWidget

from aether.console.frames import Link
from aether.console.pages import page, render_page
from aether.console.record_links import record_link
from aether.console.requests import ConsoleRequest
from aether.declarations.resources import registry
from aether.errors import Forbidden, NotFound
from aether.tenancy.deletion import Model
from aether.tenancy.models import Record, TenantModel
from erasure import access, erasing
from erasure.dossier import dossier_response, held_about
from erasure.footprint import Footprint, type_name
from events.admin.tabs import Tab, enter_event, event_page, list_url
from events.models import Event, EventPerson
from users.models import Person, User

SECONDS_BETWEEN_REPORTS = 2


class ConfirmationForm(forms.Form):
    name = forms.CharField(
        label="To confirm, type the event's name", widget=UnfoldAdminTextInputWidget
    )
    total = forms.IntegerField(required=False, min_value=0)  # of an erasure that is under way

    def __init__(self, event: Event, data: QueryDict | None) -> None:
        super().__init__(data)
        self._event = event

    def clean_name(self) -> str:
        if self.cleaned_data["name"].split() != self._event.name.split():
            raise forms.ValidationError("That is not this event's name.")
        return self._event.name


def erase_page(request: ConsoleRequest, record_id: str, *, obj_type: str) -> HttpResponseBase:
    somebody = _find(obj_type, record_id)
    authorise = partial(access.require_staff_erasable, request)
    if request.method == "POST":
        _report(request, erasing.erase(somebody, authorise), "This person is erased.")
        return redirect(_list_of(somebody))
    if isinstance(somebody, EventPerson) and somebody.event_id:
        enter_event(request, somebody.event, EventPerson)
    found = erasing.footprint_of(somebody)
    linked = found.stored({each: found.removed[each] for each in (User, Person, EventPerson)})
    context = {
        "linked": [
            (capfirst(each._meta.verbose_name), record, getattr(record, "event", None))
            for each, ids in linked.items()
            if _may_view(request, each)
            for record in each.objects.filter(pk__in=sorted(ids)[:100])
        ],
        "has_person": Person in linked,
        "back": _list_of(somebody),
        **_preview(request, found),
    }
    if not somebody._state.adding:
        context["download"] = reverse(f"admin:download_{obj_type}_data", args=[record_id])
    return render_page(request, "erasure/erase.html", f"Personal data of {somebody}", context)


def download(request: ConsoleRequest, record_id: str, *, obj_type: str) -> HttpResponseBase:
    somebody = _find(obj_type, record_id)
    if somebody._state.adding:
        raise Http404
    found = erasing.footprint_of(somebody)
    held = held_about(found, for_themselves=False)
    access.require_staff(request, "view", held)
    return dossier_response(somebody, found, held, partial(_may_view, request))


for _name in access.ERASABLE:
    _meta = registry[_name].model._meta
    _page = partial(page, permission=f"{_meta.app_label}.view_{_meta.model_name}")
    _route = f"personal_data/{_name}/<record_id>/"
    _page(_route, f"erase_{_name}")(partial(erase_page, obj_type=_name))
    _page(f"{_route}download/", f"download_{_name}_data")(partial(download, obj_type=_name))


@record_link
def link_to_erasure(request: ConsoleRequest, record: TenantModel) -> Link | None:
    name = type_name(type(record))
    if name not in access.ERASABLE:
        return None
    return Link("Download or erase personal data", reverse(f"admin:erase_{name}", args=[record.pk]))


@event_page(
    "attendees/erase/",
    "erase_attendees",
    tab=Tab.SETTINGS,
    permission="events.delete_eventperson",
    title="Erase attendees",
    position=200,
)
def erase_attendees_page(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    """A long erasure goes on over several requests, each of which shows how far it is."""
    form = ConfirmationForm(event, request.POST if request.method == "POST" else None)
    total = form.cleaned_data["total"] if form.is_valid() else None
    resumes = total is not None
    if total is None:
        preview = _preview(request, erasing.attendees_footprint(event))
        if preview["obstacle"] or not form.is_valid():
            context = {"event": event, "form": form, "back": list_url(EventPerson, event)}
            return render_page(
                request, "erasure/attendees.html", "Erase attendees", context | preview
            )
        total = erasing.count_attendees(event)
    authorise, outcome = partial(access.require_staff_erasable, request), erasing.Outcome()
    report_at = time.monotonic() + SECONDS_BETWEEN_REPORTS
    for _ in erasing.erase_attendees_in_steps(event, authorise, outcome, resumes=resumes):
        if time.monotonic() > report_at and (left := erasing.count_attendees(event)):
            context = {"event": event, "total": total, "done": max(total - left, 0)}
            return render_page(request, "erasure/progress.html", "Erasing attendees", context)
    _report(request, erasing.compacted(outcome), f"The attendees of {event} are erased.")
    return redirect(list_url(EventPerson, event))


def _find(obj_type: str, record_id: str) -> Record:
    try:
        return access.find_somebody(obj_type, record_id)
    except (Forbidden, NotFound):  # the console does not tell another account's from none
        raise Http404 from None


def _preview(request: ConsoleRequest, found: Footprint) -> dict[str, object]:
    outcome, obstacle = erasing.Outcome().add(found), None
    try:
        access.require_staff_erasable(request, found)
    except Forbidden as refusal:
        obstacle = refusal.detail
    erased, kept = _in_words(request, outcome.erased), _in_words(request, outcome.kept)
    return {"erased": erased, "kept": kept, "obstacle": obstacle}


def _in_words(request: ConsoleRequest, counts: Counter[str]) -> list[tuple[str, int]]:
    models = {registry[name].model: count for name, count in counts.items()}
    return sorted(
        (capfirst(model._meta.verbose_name_plural), count)
        for model, count in models.items()
        if _may_view(request, model)
    )


def _may_view(request: ConsoleRequest, model: Model) -> bool:
    return request.user.has_perm(f"{model._meta.app_label}.view_{model._meta.model_name}")


def _list_of(somebody: Record) -> str:
    if isinstance(somebody, EventPerson) and somebody.event_id:
        return list_url(EventPerson, somebody.event)
    return reverse(f"admin:{somebody._meta.app_label}_{somebody._meta.model_name}_changelist")


def _report(request: ConsoleRequest, outcome: erasing.Outcome, success: str) -> None:
    messages.success(request, success)
    for warning in outcome.warnings:
        messages.warning(request, warning)
