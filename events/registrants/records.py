"""Puts what a file says about a registrant on their person, profile and badge."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple

from aether.spreadsheets.text import quoted
from aether.tenancy.models import Record
from events.models import EventBadge, EventPerson, EventPersonProfile
from events.registrants.badge_rules import BadgeRules
from events.registrants.names import is_another_name
from events.registrants.registrant import Registrant
from users.models.people import join_names

_NAMES = ("given_name", "family_name")
_ON_PERSON = (*_NAMES, "email", "external_registration_id")
_ON_BADGE = (*_NAMES, "email", "phone", "professional_title", "affiliations", "country")
_ON_PROFILE = (
    *("professional_title", "affiliations", "phone", "address_line_1", "address_line_2"),
    *("address_line_3", "city", "state_province", "postal_code", "country"),
)
_CONSENT = ("agree_to_tc", "allow_tracking")
_LAST_ANSWER = "imported_consent"  # in the person's data_json
_LOCATION_LENGTH = EventBadge.location.field.max_length


class Edit(NamedTuple):
    """A change to a record that is already stored."""

    record: Record
    name: str
    before: Any
    after: Any


def rows_before(edits: Iterable[Edit]) -> dict[Record, dict[str, Any]]:
    """Each edited record's row as it was read."""
    rows: dict[Record, dict[str, Any]] = {}
    for edit in reversed(list(edits)):  # a field may be edited twice
        if edit.record not in rows:
            rows[edit.record] = edit.record.column_values()
        rows[edit.record][edit.name] = edit.before
    return rows


@dataclass(slots=True)
class Records:
    """One registrant's three records, each either stored or new."""

    registrant: Registrant
    person: EventPerson
    profile: EventPersonProfile
    badge: EventBadge
    is_new: bool
    added: list[str] = field(default_factory=list)  # what a known person lacked
    edits: list[Edit] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def outcome(self) -> str:
        if self.is_new:
            return "created"
        return "updated" if self.edits or self.added else "unchanged"

    def fill(self, rules: BadgeRules) -> None:
        values = dict(self.registrant.values)
        written = self.registrant.name, self.registrant.written_name or self.registrant.name
        if self.registrant.name_was_split and self.person.full_name in written:
            # The stored parts know better where the given name ends.
            values |= {name: getattr(self.person, name) for name in _NAMES}
        if not self.is_new:
            self.added = [
                name for name in ("profile", "badge") if getattr(self, name)._state.adding
            ]
        if self.badge.event_person_id != self.person.pk:
            self._set(self.badge, "event_person_id", self.person.pk)
        self._notice_another_name()
        self._fill_consent()
        self._fill_written_name()
        for record, names in (
            (self.person, _ON_PERSON),
            (self.profile, _ON_PROFILE),
            (self.badge, _ON_BADGE),
        ):
            for name in names:
                if values.get(name):
                    self._set(record, name, values[name])
        if "pronouns" in values:
            self._set(self.badge, "pronouns", values["pronouns"])
        self._fill_answers()
        self._fill_location()
        self._fill_ticket(rules)
        if "badge" in self.added:
            self._complete_new_badge()
        if "profile" in self.added and self.registrant.record_id and not self._needs_profile():
            self.added.remove("profile")  # or an export of walk-ins would not import unchanged

    def _needs_profile(self) -> bool:
        only_there = self.registrant.values.keys() & (set(_ON_PROFILE) - set(_ON_BADGE))
        return bool(only_there or self.registrant.answers)

    def _notice_another_name(self) -> None:
        """The address may have passed to someone else, who has not consented."""
        before, after = self.person.full_name, self.registrant.name
        if "given_name" not in self.registrant.values or not is_another_name(before, after):
            return
        warning = f"Two names on {self.registrant.email}: {quoted(after or '')} here replaces"
        warning += f" {quoted(before or '')} from before, whose other details stay."
        if self.registrant.consent is None:
            warning += " Consent does not pass to the new name."
            for record, name in product((self.person, self.badge), _CONSENT):
                if getattr(record, name):
                    self._set(record, name, None)
        self.warnings.append(warning)

    def _fill_consent(self) -> None:
        consent, remembered = self.registrant.consent, self.person.data_json
        if consent is None:
            return
        # Only a no that came from a file is a file's to take back.
        file_said_no = isinstance(remembered, dict) and remembered.get(_LAST_ANSWER) is False
        for name in _CONSENT:
            stored = getattr(self.person, name), getattr(self.badge, name)
            if consent and False in stored and not file_said_no:
                self.warnings.append(f"{name} was withdrawn in Aether, and stays withdrawn.")
            else:
                self._set(self.person, name, consent)
                self._set(self.badge, name, consent)
        if isinstance(remembered, dict | None):
            self._set(self.person, "data_json", (remembered or {}) | {_LAST_ANSWER: consent})

    def _fill_written_name(self) -> None:
        """A name that is written family name first stays so on the badge."""
        badge, new = self.badge, self.registrant
        if not new.name or new.name == join_names(badge.given_name, badge.family_name):
            return
        was_turned = badge.full_name == join_names(badge.family_name, badge.given_name)
        follows_names = badge.full_name in (None, join_names(badge.given_name, badge.family_name))
        if new.written_name and (was_turned or follows_names):
            self._set(badge, "full_name", new.written_name)
        elif was_turned and not follows_names:
            given, family = (new.values.get(name) or getattr(badge, name) for name in _NAMES)
            self._set(badge, "full_name", join_names(given, family))

    def _fill_answers(self) -> None:
        answers, stored = self.registrant.answers, self.profile.data_json
        if answers and isinstance(stored, dict | None):
            self._set(self.profile, "data_json", (stored or {}) | answers)
        elif answers:
            self.warnings.append("Other answers were left out: data_json is not a JSON object.")

    def _fill_location(self) -> None:
        values = self.registrant.values
        if "city" in values or "state_province" in values or self.badge._state.adding:
            if place := ", ".join(filter(None, (self.profile.city, self.profile.state_province))):
                self._set(self.badge, "location", place[:_LOCATION_LENGTH])

    def _fill_ticket(self, rules: BadgeRules) -> None:
        if ticket := self.registrant.values.get("ticket"):
            badge, code = self.badge, rules.code_for(ticket)
            # A code that came from the former ticket goes with it; one set by hand stays.
            if code or badge.badge_type_code == rules.code_for(badge.badge_type):
                self._set(badge, "badge_type_code", code)
            self._set(badge, "badge_type", ticket)

    def _complete_new_badge(self) -> None:
        """A known person's first badge also gets what the file does not repeat."""
        for name in (*_ON_BADGE, *_CONSENT):
            if getattr(self.badge, name) is None:
                source = self.profile if name in _ON_PROFILE else self.person
                setattr(self.badge, name, getattr(source, name))

    def _set(self, record: Record, name: str, value: Any) -> None:
        if not record._state.adding and (before := getattr(record, name)) != value:
            self.edits.append(Edit(record, name, before, value))
        setattr(record, name, value)
