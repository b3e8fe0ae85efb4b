"""Starting next year's event from this one."""

import re
from datetime import date, timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Min
from django.http import HttpResponseBase
from django.shortcuts import redirect
from unfold import widgets

from aether.console.moments import DayInput
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.tenancy.models import Record
from events import copying
from events.admin.tabs import Tab, event_page
from events.models import Event
from events.programme.timing import zone_of

_YEAR = re.compile(r"\b20\d\d\b")
_SAME_WEEKDAY_NEXT_YEAR = timedelta(weeks=52)
_OPTIONAL = {
    "programme": (copying.PROGRAMME, "Copy the programme", "Sessions and talks, with no speakers."),
    "exhibits": (copying.EXHIBITS, "Copy the exhibits", "With their questions, and no leads."),
}


def _rights_on(models: tuple[type[Record], ...]) -> list[str]:
    return [f"events.{verb}_{m._meta.model_name}" for m in models for verb in ("view", "add")]


class CopyForm(forms.Form):
    name = forms.CharField(
        label="Name of the new event", max_length=255, widget=widgets.UnfoldAdminTextInputWidget
    )
    first_day = forms.DateField(input_formats=["%Y-%m-%d"], widget=DayInput("First day"))

    def __init__(self, request: ConsoleRequest, event: Event) -> None:
        name = _YEAR.sub(lambda year: str(int(year[0]) + 1), event.name)
        initial: dict[str, Any] = {"name": name if name != event.name else f"{name} (copy)"[:255]}
        super().__init__(request.POST if request.method == "POST" else None, initial=initial)
        self._old_first_day = _first_day(event)
        if day := self._old_first_day:
            initial["first_day"] = day + _SAME_WEEKDAY_NEXT_YEAR
            self.fields["first_day"].help_text = (
                f"This one starts on {day:%A}, {day.day} {day:%B %Y}. "
                "Every date moves by as many days, and keeps its time of day."
            )
        else:
            del self.fields["first_day"]
        for key, (models, label, hint) in _OPTIONAL.items():
            if request.user.has_perms(_rights_on(models)):
                self.fields[key] = forms.BooleanField(
                    label=label,
                    help_text=hint,
                    required=False,
                    widget=widgets.UnfoldBooleanSwitchWidget,
                )

    @property
    def days_later(self) -> int:
        old = self._old_first_day
        return (self.cleaned_data["first_day"] - old).days if old else 0

    @property
    def parts(self) -> list[type[Record]]:
        chosen = (models for key, (models, *_) in _OPTIONAL.items() if self.cleaned_data.get(key))
        return [*copying.ALWAYS, *(model for models in chosen for model in models)]


def _first_day(event: Event) -> date | None:
    start = event.start_datetime or event.sessions.aggregate(first=Min("start_datetime"))["first"]
    return start.astimezone(zone_of(event)).date() if start and 1 < start.year < 9998 else None


@event_page(
    "copy/",
    "copy_event",
    tab=Tab.SETTINGS,
    permission=_rights_on((Event, *copying.ALWAYS)),
    title="Copy for next year",
    position=60,
)
def copy_event(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    form = CopyForm(request, event)
    if not form.is_valid():
        return render_page(request, "events/copy.html", "Copy for next year", {"form": form})
    copy = copying.copy_event(event, form.cleaned_data["name"], form.days_later, form.parts)
    messages.success(request, f"“{copy}” is ready, as a copy of “{event}” with no people in it.")
    return redirect("admin:event_dashboard", copy.pk)
