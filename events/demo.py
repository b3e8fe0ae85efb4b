"""A made-up conference. Every name in it is invented."""

import random
from datetime import timedelta
from itertools import product

from django.utils import timezone
from django.utils.text import slugify

from aether.demo import DemoAccount
from events import models
from events.files.demo import add_event_files
from events.printing.demo import make_template
from events.scanning.demo import open_doors

_GIVEN = ("José", "Amara", "Chen", "Noor", "Zoë", "Mateo", "Priya", "Sven", "Aiko", "Liam")
_FAMILY = ("Example", "Sample", "Demo", "Placeholder", "Mockup", "Specimen")
_EMPLOYERS = ("Acme Example Co", "Sample University", "Demo Health", "Placeholder Institute")
_TITLES = ("Engineer", "Director", "Researcher", "Programme Manager")
_PLACES = (("Denver, CO", "US"), ("Toronto, ON", "CA"), ("Lyon", "FR"), ("Austin, TX", "US"))
_TALKS = ("Opening keynote", "Communities that last", "Running a badge desk")
_BADGE_TYPES = ["Attendee"] * 8 + ["Exhibitor"] * 2 + ["Staff"]
_INTEREST = ["high", "medium", "low"]
_TOPICS = ["Pricing", "A demo", "Partnership"]
_QUESTIONS = [
    {"code": "interest", "question": "How interested?", "type": "choice", "choices": _INTEREST},
    {"code": "topics", "question": "Asked about", "type": "choices", "choices": _TOPICS},
    {"code": "fit", "question": "How good a fit?", "type": "rating"},
    {"code": "next", "question": "Next step"},
]


def load(demo: DemoAccount) -> None:
    start = timezone.now().replace(hour=14, minute=0, second=0, microsecond=0) - timedelta(days=3)
    event = demo.records["event"] = models.Event.objects.create(
        name="Demo Summit" if demo.is_main else "Demo Retreat",
        code=demo.code,
        start_datetime=start,
        end_datetime=start + timedelta(days=5),
        timezone="America/New_York",
    )
    chance = random.Random(demo.code)
    badges = _register(event, chance, 60 if demo.is_main else 12)
    _plan_programme(event, badges)
    _collect_leads(event, badges, chance)
    open_doors(demo, badges, chance)
    add_event_files(demo)


def _register(event: models.Event, chance: random.Random, count: int) -> list[models.EventBadge]:
    template = make_template(event)
    people, badges = [], []
    for position, (family, given) in enumerate(list(product(_FAMILY, _GIVEN))[:count]):
        email = f"{slugify(given)}.{slugify(family)}@example.org"
        shared = {"event": event, "given_name": given, "family_name": family, "email": email}
        shared |= {"external_id": email, "agree_to_tc": True, "allow_tracking": True}
        location, country = chance.choice(_PLACES)
        kind = "Speaker" if position < len(_TALKS) else chance.choice(_BADGE_TYPES)
        people.append(models.EventPerson(**shared))
        badges.append(
            models.EventBadge(
                **shared,
                event_person=people[-1],
                event_badge_template=template,
                professional_title=chance.choice(_TITLES),
                affiliations=chance.choice(_EMPLOYERS),
                location=location,
                country=country,
                badge_type=kind,
                badge_type_code=kind.lower(),
            )
        )
    models.EventPerson.objects.bulk_create(people)
    return models.EventBadge.objects.bulk_create(badges)


def _plan_programme(event: models.Event, badges: list[models.EventBadge]) -> None:
    hall = models.EventLocation.objects.create(event=event, name="Main hall", code="hall")
    for day, (title, speaker) in enumerate(zip(_TALKS, badges, strict=False)):
        start = event.start_datetime + timedelta(days=day)
        times = {"start_datetime": start, "end_datetime": start + timedelta(hours=1)}
        session = models.EventSession.objects.create(
            event=event, event_location=hall, name=f"Day {day + 1} plenary", **times
        )
        talk = models.EventPresentation.objects.create(event_session=session, name=title, **times)
        models.EventPresenter.objects.create(
            event_presentation=talk,
            event_person=speaker.event_person,
            given_name=speaker.given_name,
            family_name=speaker.family_name,
        )


def _collect_leads(
    event: models.Event, badges: list[models.EventBadge], chance: random.Random
) -> None:
    for share, name in enumerate(_EMPLOYERS[:3], start=2):
        exhibit = models.EventExhibit.objects.create(
            event=event,
            name=name,
            leads_api_access=True,
            leads_custom_questions_json=_QUESTIONS,
        )
        models.EventExhibitTracking.objects.bulk_create(
            models.EventExhibitTracking(
                event_exhibit=exhibit,
                event_badge=badge,
                responses_json={
                    "interest": chance.choice(_INTEREST),
                    "topics": chance.sample(_TOPICS, chance.randint(1, 2)),
                    "fit": chance.randint(1, 5),
                },
                scanned_on=event.start_datetime + timedelta(hours=chance.randrange(56)),
            )
            for badge in chance.sample(badges[1:], len(badges) // share)  # the first is to try
        )
