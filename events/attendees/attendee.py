from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from events.attendees import fixes
from events.models import EventBadge, EventPerson, EventPersonProfile
from events.registrants.badge_rules import BadgeRules

NAMES = ("given_name", "family_name")
# On the badge alone, or on the profile too.
DETAILS = ("affiliations", "professional_title", "badge_type", "pronouns", "full_name_override")
_FROM_REGISTRANT = (*NAMES, "email", "agree_to_tc", "allow_tracking")
_ON_PROFILE = ("affiliations", "professional_title")


@dataclass
class Attendee:
    """With several badges or profiles, the oldest is theirs, as it is for an import."""

    person: EventPerson
    badge: EventBadge | None
    profile: EventPersonProfile | None

    @classmethod
    def of(cls, person: EventPerson) -> "Attendee":
        if person._state.adding:
            return cls(person, None, None)
        oldest = ("created_on", "pk")
        badge, profile = person.badges.order_by(*oldest), person.profiles.order_by(*oldest)
        return cls(person, badge.first(), profile.first())

    def detail(self, name: str) -> str | None:
        """As the badge prints it."""
        return self.badge.shown(name) if self.badge else getattr(self.profile, name, None)

    @transaction.atomic
    def ensure_badge(self) -> EventBadge:
        if self.badge is None:
            EventPerson.objects.select_for_update().filter(pk=self.person.pk).exists()
            self.badge = Attendee.of(self.person).badge or self._new_badge()
        return self.badge

    @transaction.atomic
    def pass_on(self, changes: Mapping[str, Any]) -> None:
        """Take the saved registrant's changes, and any `DETAILS`, to the badge and profile."""
        details = {name: changes[name] or None for name in DETAILS if name in changes}
        if details:
            self.ensure_badge()
        inherited = {
            name: getattr(self.person, name) for name in _FROM_REGISTRANT if name in changes
        }
        if inherited.get("allow_tracking") is False:
            del inherited["allow_tracking"]  # `events.consent` has seen to it
        for badge in self.person.badges.select_for_update() if inherited or details else ():
            own = details if badge == self.badge else {}
            self._change_badge(badge, inherited | own)
        on_profile = {name: details[name] for name in _ON_PROFILE if name in details}
        if self.profile and on_profile:
            vars(self.profile).update(on_profile)
            self.profile.save(update_fields=on_profile)

    def set_answers(self, answers: Any) -> None:
        self.profile = self.profile or EventPersonProfile(event_person=self.person)
        self.profile.data_json = answers
        self.profile.save(update_fields=None if self.profile._state.adding else ["data_json"])

    def _change_badge(self, badge: EventBadge, values: Mapping[str, Any]) -> None:
        if any(name in values for name in NAMES):
            # Else a full name that was once set by hand would hide the new one.
            values = {"full_name": None, "full_name_override": None, **values}
        for name, value in values.items():
            setattr(badge, name, value)
            if name != "full_name" and hasattr(badge, f"{name}_override"):
                setattr(badge, f"{name}_override", None)
        if "badge_type" in values:
            badge.badge_type_code = BadgeRules(self.person.event).code_for(badge.badge_type)
        badge.save()

    def _new_badge(self) -> EventBadge:
        person = self.person
        badge = EventBadge(
            event_id=person.event_id,
            event_person=person,
            event_badge_template=BadgeRules(person.event).template,
            external_id=person.external_id,
            **{name: getattr(person, name) for name in _FROM_REGISTRANT},
            **{name: getattr(self.profile, name, None) for name in _ON_PROFILE},
        )
        badge.save()
        return badge


@transaction.atomic
def register(person: EventPerson, details: Mapping[str, Any]) -> Attendee:
    """Save a new registrant with a badge. A later import knows them by their address."""
    person.external_id = person.external_id or fixes.address_key(person.email)
    person.save()
    attendee = Attendee(person, None, None)
    attendee.ensure_badge()
    attendee.pass_on({name: details[name] for name in DETAILS if details.get(name)})
    return Attendee.of(person)


def registered_under(event_id: str, email: str | None) -> EventPerson | None:
    """Whom an import of this address would reach."""
    if key := fixes.address_key(email):
        people = EventPerson.objects.filter(event=event_id)
        alike = people.filter(external_id=key) | people.filter(email__iexact=key)
        for person in alike.order_by("created_on")[:10]:
            if key in (person.external_id, fixes.address_key(person.email)):  # accents count
                return person
    return None
