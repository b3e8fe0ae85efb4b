"""One form for a registrant, their badge and their answers."""

from typing import Any

from django import forms
from django.forms.renderers import BaseRenderer
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from unfold.widgets import UnfoldAdminTextInputWidget, UnfoldBooleanWidget

from aether.console import conflicts
from aether.console.fields import TextField
from aether.console.forms import RecordForm
from aether.console.parts import ObjectField
from events.admin.attendee_filters import badge_types
from events.attendees import fixes
from events.attendees.attendee import DETAILS, NAMES, Attendee, register, registered_under
from events.models import EventBadge


class SuggestingInput(UnfoldAdminTextInputWidget):
    suggestions: list[str] = []

    def render(
        self, name: str, value: Any, attrs: Any = None, renderer: BaseRenderer | None = None
    ) -> SafeString:
        attrs = {**(attrs or {}), "list": f"{name}-suggestions", "autocomplete": "off"}
        options = format_html_join("", '<option value="{}">', ((s,) for s in self.suggestions))
        field = super().render(name, value, attrs, renderer)
        return format_html('{}<datalist id="{}">{}</datalist>', field, attrs["list"], options)


def badge_field(name: str, label: str, **options: Any) -> TextField:
    options = {"required": False, "widget": UnfoldAdminTextInputWidget, **options}
    column: Any = EventBadge._meta.get_field(name)
    return TextField(label=label, max_length=column.max_length, **options)


class AnswersField(ObjectField):
    is_stacked = True


class AttendeeForm(RecordForm):
    affiliations = badge_field("affiliations", "Organization")
    professional_title = badge_field("professional_title", "Job title")
    badge_type = badge_field("badge_type", "Type", widget=SuggestingInput)
    pronouns = badge_field("pronouns", "Pronouns")
    full_name_override = badge_field(
        "full_name_override",
        "Name on the badge",
        help_text="Only if it differs from the name above. Changing that name clears this one.",
    )
    answers = AnswersField(None, {}, label="Answers")
    forget_fixes = forms.BooleanField(required=False, widget=UnfoldBooleanWidget)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in self.declared_fields.keys() - set(self._meta.fields or ()):
            self.fields.pop(name, None)  # Django keeps a declared field that the page hides
        self.attendee = attendee = Attendee.of(self.instance)
        shown: dict[str, Any] = {
            name: attendee.detail(name) for name in DETAILS if name in self.fields
        }
        if "answers" in self.fields:
            shown["answers"] = answers = attendee.profile and attendee.profile.data_json
            answers = answers if AnswersField.takes(answers) else None
            self.fields["answers"] = AnswersField(answers, {}, label="Answers")
        if "badge_type" in self.fields and self.request.frame:
            self.fields["badge_type"].widget.suggestions = badge_types(self.request.frame.record.pk)
        if "forget_fixes" in self.fields:
            fixed = fixes.in_words(fixes.fixed_on(self.instance))
            self.fields["forget_fixes"].label = f"Let imports change these again: {fixed}"
        if "allow_tracking" in self.fields and self._refused_on_a_badge_only():
            hint = "They refused on a badge, and that counts: exhibitors cannot scan or see them."
            self.fields["allow_tracking"].help_text = hint
        self.initial = {**self.initial, **shown}
        if not self.instance._state.adding:
            self._stored |= shown
            self.version = conflicts.version_of(self._stored)

    def clean_email(self) -> str | None:
        email, event = self.cleaned_data["email"], self.cleaned_data.get("event")
        if "email" in self.changed_data:
            other = registered_under(event.pk if event else self.instance.event_id, email)
            if other and other != self.instance:
                raise forms.ValidationError(f"{other} is registered under this address.")
        return email

    def save_attendee(self, is_new: bool, reaches_badge: bool) -> None:
        person, changes = self.instance, {n: self.cleaned_data[n] for n in self.changed_data}
        if is_new:
            register(person, changes) if reaches_badge else person.save()
            return
        if changes.pop("forget_fixes", False):
            fixes.forget(person)
        fixes.remember(person, [*changes, *self._changed_answers()])
        person.save()
        if reaches_badge:
            self.attendee.pass_on(changes)
        if "answers" in changes:
            self.attendee.set_answers(changes["answers"])

    @property
    def changes_name(self) -> bool:
        return any(name in self.changed_data for name in NAMES)

    def _refused_on_a_badge_only(self) -> bool:
        person = self.instance
        if person._state.adding or person.allow_tracking is False:
            return False
        return person.badges.filter(allow_tracking=False).exists()

    def _changed_answers(self) -> list[str]:
        if "answers" not in self.changed_data:
            return []
        before, after = self.initial["answers"] or {}, self.cleaned_data["answers"] or {}
        return [fixes.ANSWER + key for key in before if before[key] != after.get(key)]
