"""Times the console's export of an event's attendees, and its rise in memory. It needs Linux."""

import argparse
import logging
import multiprocessing
import time

import django

from bench.database import throwaway_installation
from bench.leads import megabytes


def make_events(count: int) -> tuple[str, str, str]:
    """A member of staff, an event with one attendee, and one with `count`."""
    from aether.tenancy.references import batches
    from aether.tenancy.scope import account_scope
    from events.models import Event, EventBadge, EventPerson, EventPersonProfile
    from tenants.accounts import create_account
    from users.models import Staff

    def register(event: Event, numbers: list[int]) -> None:
        people = EventPerson.objects.bulk_create(
            EventPerson(
                event=event, given_name="Zoë", family_name=f"Sample {n}", email=f"{n}@example.org"
            )
            for n in numbers
        )
        work = {"affiliations": "Café Demo", "professional_title": "Engineer", "country": "US"}
        EventBadge.objects.bulk_create(
            EventBadge(event=event, event_person=person, badge_type="Full pass", **work)
            for person in people
        )
        answers = {f"Question {n}": f"An answer to question {n}" for n in range(5)}
        EventPersonProfile.objects.bulk_create(
            EventPersonProfile(event_person=person, city="Denver", data_json=answers, **work)
            for person in people
        )

    account = create_account("Benchmark")
    staff = Staff.objects.create(username="benchmark")
    Staff.accounts.through.objects.create(staff=staff, account_id=account.pk)
    with account_scope(account.pk):
        small, large = (
            Event.objects.create(name=name, timezone="America/Chicago")
            for name in ("Small", "Large")
        )
        register(small, [0])
        for numbers in batches(range(count)):
            register(large, numbers)
    return staff.pk, small.pk, large.pk


def measure(staff_id: str, small: str, large: str, extension: str) -> tuple[float, float, float]:
    """In a new process, through the page: seconds, size and the peak's rise over idle, in MB."""
    django.setup()
    from django.test import Client
    from django.urls import reverse

    from users.models import Staff

    logging.disable(logging.INFO)
    client = Client(headers={"host": "localhost"})
    client.force_login(Staff.objects.get(pk=staff_id))

    def download(event_id: str) -> int:
        url = reverse(f"admin:events_eventperson_as_{extension}")
        response = client.get(url, {"event__id__exact": event_id})
        assert response.status_code == 200, response.content
        return sum(map(len, response.streaming_content))

    download(small)  # loads the code
    idle, start = megabytes("VmRSS"), time.perf_counter()
    size = download(large)
    return time.perf_counter() - start, size / 2**20, megabytes("VmHWM") - idle


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--attendees", type=int, default=20_000)
    count = parser.parse_args().attendees
    with throwaway_installation():
        made = make_events(count)
        for extension in ("csv", "xlsx"):
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                seconds, size, rise = pool.apply(measure, (*made, extension))
            print(
                f"{count:,} attendees as {extension.upper()}: {seconds:.1f} s (target: under 5),"
                f" {size:.1f} MB, memory up {rise:.1f} MB (target: under 50)"
            )


if __name__ == "__main__":
    main()
