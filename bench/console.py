"""Times the console's dashboard and lists in one large event, on MariaDB."""

import argparse
import logging
import os
import statistics
import time
from datetime import UTC, datetime, timedelta

import psutil

from bench.database import throwaway_installation

TYPES = ("Attendee", "Attendee", "Attendee", "Speaker", "Sponsor", "Student")
OPENS = datetime(2026, 3, 7, 14, tzinfo=UTC)
EXHIBITS, TALKS = 100, 300


def fill(attendees: int, leads: int) -> str:
    """An account with one event, and the ID of that event."""
    from django.db import connection

    from aether.tenancy.references import batches
    from aether.tenancy.scope import account_scope
    from events import models
    from tenants.accounts import create_account

    with account_scope(create_account("Benchmark").pk):
        event = models.Event.objects.create(name="Benchmark", timezone="America/Chicago")
        session = models.EventSession.objects.create(event=event, name="Talks")
        models.EventPresentation.objects.bulk_create(
            models.EventPresentation(event_session=session, name=f"Talk {n}") for n in range(TALKS)
        )
        exhibits = models.EventExhibit.objects.bulk_create(
            models.EventExhibit(event=event, name=f"Stand {n}") for n in range(EXHIBITS)
        )
        for numbers in batches(range(attendees)):
            people, badges = [], []
            for n in numbers:
                email = f"zoe.{n}@example.org"
                shared = {"given_name": "Zoë", "family_name": f"Sample {n}", "email": email}
                people.append(models.EventPerson(event=event, external_id=email, **shared))
                badges.append(
                    models.EventBadge(
                        event=event,
                        event_person=people[-1],
                        affiliations=f"Café Demo {n % 900}",
                        badge_type=TYPES[n % len(TYPES)],
                        print_count=n % 10 > 0,
                        checked_in_on=OPENS + timedelta(seconds=n * 9) if n % 4 else None,
                        **shared,
                    )
                )
            models.EventPerson.objects.bulk_create(people)
            models.EventBadge.objects.bulk_create(badges)
        # In SQL, since saving this many through the model would take most of the run.
        with connection.cursor() as cursor:
            for number, exhibit in enumerate(exhibits):
                cursor.execute(
                    _LEADS,
                    [
                        number,
                        exhibit.pk,
                        OPENS.replace(tzinfo=None),
                        leads // EXHIBITS,
                        number * 97 % (attendees - leads // EXHIBITS + 1),
                    ],
                )
            for table in ("event_person", "event_badge", "event_exhibit_tracking"):
                cursor.execute(f"ANALYZE TABLE {table}")
        return event.pk


_LEADS = """
INSERT INTO event_exhibit_tracking (id, account_id, event_id, event_exhibit_id, event_badge_id,
    scanned_on, created_on, updated_on, enable, hide, priority, exhibitor_notes)
SELECT CONCAT(LPAD(%s, 3, '0'), RIGHT(id, 17)), account_id, event_id, %s, id,
    %s + INTERVAL CRC32(id) %% 200000 SECOND, NOW(6), NOW(6), 1, 0, 0, REPEAT('Wants a demo. ', 8)
FROM event_badge ORDER BY id LIMIT %s OFFSET %s
"""


def pages(event_id: str) -> dict[str, str]:
    def listed(model: str, more: str = "") -> str:
        return f"/admin/events/{model}/?event__id__exact={event_id}{more}"

    return {
        "Home": "/admin/",
        "Dashboard": f"/admin/event/{event_id}/",
        "Attendees": listed("eventperson"),
        "Attendees, by name": listed("eventperson", "&o=1"),
        "Attendees, searched": listed("eventperson", "&q=sample+1234"),
        "Attendees, of a type and not arrived": listed("eventperson", "&type=Sponsor&arrived=no"),
        "Badges": listed("eventbadge"),
        "Talks": listed("eventpresentation"),
        "Exhibits": listed("eventexhibit"),
        "Leads": listed("eventexhibittracking"),
        "Leads of all events": "/admin/events/eventexhibittracking/",
    }


def processor_seconds() -> float:
    """Of this process and its MariaDB. On a busy machine it says more than the clock does."""
    return time.process_time() + sum(sum(c.cpu_times()[:2]) for c in psutil.Process().children())


def measure(event_id: str, rounds: int) -> None:
    """Through Django's test client. The cache is emptied before each request."""
    from django.core.cache import cache
    from django.test import Client

    from users.models import Staff

    logging.disable(logging.INFO)
    client = Client(headers={"host": "localhost"})
    client.force_login(Staff.objects.get_or_create(username="bench", is_superuser=True)[0])
    print(f"{'':40}{'clock':>10}{'processor':>10}")
    for name, url in pages(event_id).items():
        times, work = [], []
        for _ in range(rounds + 1):  # the first loads the code
            cache.clear()
            before, start = processor_seconds(), time.perf_counter()
            response = client.get(url)
            times.append((time.perf_counter() - start) * 1000)
            work.append((processor_seconds() - before) * 1000)
            assert response.status_code == 200, url
        medians = (f"{statistics.median(each[1:]):7.0f} ms" for each in (times, work))
        print(f"{name:40}", *medians, sep="", flush=True)
    print(f"Load average: {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--attendees", type=int, default=20_000)
    parser.add_argument("--leads", type=int, default=200_000)
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    if options.leads > options.attendees * EXHIBITS:
        parser.error(f"An attendee can be a lead of at most {EXHIBITS} exhibits.")
    with throwaway_installation():
        measure(fill(options.attendees, options.leads), options.rounds)


if __name__ == "__main__":
    main()
