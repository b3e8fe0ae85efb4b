"""Times the console's export of an event's attendees, and its rise in memory. It needs Linux."""

import argparse

from django.urls import reverse

from bench.database import throwaway_installation
from bench.downloads import cost_of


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


def session_of(staff_id: str) -> dict[str, str]:
    from django.test import Client

    from users.models import Staff

    client = Client()
    client.force_login(Staff.objects.get(pk=staff_id))
    return {"cookie": "; ".join(f"{name}={each.value}" for name, each in client.cookies.items())}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--attendees", type=int, default=20_000)
    count = parser.parse_args().attendees
    with throwaway_installation():
        staff_id, *events = make_events(count)
        for extension in ("csv", "xlsx"):
            url = reverse(f"admin:events_eventperson_as_{extension}")
            small, large = (f"{url}?event__id__exact={pk}" for pk in events)
            seconds, size, rise = cost_of(small, large, session_of(staff_id))
            print(
                f"{count:,} attendees as {extension.upper()}: {seconds:.1f} s (target: under 5),"
                f" {size:.1f} MB, memory up {rise:.1f} MB (target: under 50)"
            )


if __name__ == "__main__":
    main()
