"""Times the erasure of a whole event's attendees, through the route."""

import argparse
import logging
import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import django

from bench.client import command
from bench.database import throwaway_installation
from bench.servers import own_settings


@contextmanager
def on_sqlite() -> Iterator[None]:
    with tempfile.TemporaryDirectory(prefix="aether-bench-") as name:
        variables = own_settings(Path(name), DATABASE_URL="", REDIS_URL="")
        command(variables, "setup")
        os.environ.update(variables)
        django.setup()
        yield


def make_attendees(count: int) -> tuple[str, str]:
    """A key, and an event whose attendees each have a profile, a badge, a check-in, a lead and
    an entry in the trail."""
    from aether.tenancy.changes import Change, announce
    from aether.tenancy.references import batches
    from aether.tenancy.scope import account_scope
    from events import models
    from tenants.accounts import create_account
    from tenants.keys import issue_key

    with account_scope(create_account("Benchmark").pk):
        event = models.Event.objects.create(name="Benchmark")
        exhibit = models.EventExhibit.objects.create(event=event, name="Booth")
        for addresses in batches(f"zoe.{number}@example.org" for number in range(count)):
            people = models.EventPerson.objects.bulk_create(
                models.EventPerson(event=event, given_name="Zoë", email=each, external_id=each)
                for each in addresses
            )
            models.EventPersonProfile.objects.bulk_create(
                models.EventPersonProfile(event_person=each, city="Denver") for each in people
            )
            badges = models.EventBadge.objects.bulk_create(
                models.EventBadge(event=event, event_person=each, email=each.email)
                for each in people
            )
            models.EventCheckIn.objects.bulk_create(
                models.EventCheckIn(event_badge=each) for each in badges
            )
            leads = models.EventExhibitTracking.objects.bulk_create(
                models.EventExhibitTracking(event_exhibit=exhibit, event_badge=each)
                for each in badges
            )
            announce([Change("create", each, {}, each.column_values()) for each in leads])
        return issue_key("Benchmark", permissions=["write"])[1], event.pk


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--attendees", type=int, default=20_000)
    parser.add_argument("--sqlite", action="store_true", help="in place of MariaDB")
    options = parser.parse_args()
    with on_sqlite() if options.sqlite else throwaway_installation():
        from django.test import Client

        logging.disable(logging.INFO)
        key, event_id = make_attendees(options.attendees)
        url = f"/v3/action/event/{event_id}/erase_attendees"
        start, start_cpu = time.perf_counter(), time.process_time()
        headers = {"x-aether-api-key": key, "host": "localhost"}
        response = Client().post(url, content_type="application/json", headers=headers)
        seconds, cpu = time.perf_counter() - start, time.process_time() - start_cpu
        erased = response.json()["data"]
        assert set(erased.values()) == {options.attendees}, response.content
        print(
            f"{options.attendees:,} attendees, {sum(erased.values()):,} records: {seconds:.1f} s"
            f" (target: under 60), of which {cpu:.1f} s of this process's CPU"
        )


if __name__ == "__main__":
    main()
