"""Measures how far exporting many leads raises a web process's memory. It needs Linux."""

import argparse
from typing import Any

from bench.database import throwaway_installation
from bench.downloads import cost_of

QUERIES = {"CSV": "file_type=CSV", "XLSX": "file_type=XLSX", "JSON": "return_file=false"}


def make_leads(count: int) -> tuple[str, str, str]:
    """A key, an exhibit with one lead, and one with `count`."""
    from aether.tenancy.references import batches
    from aether.tenancy.scope import account_scope
    from events.models import Event, EventBadge, EventExhibit, EventExhibitTracking
    from tenants.accounts import create_account
    from tenants.keys import issue_key

    def scan(exhibit: Any, numbers: list[int]) -> None:
        badges = EventBadge.objects.bulk_create(
            EventBadge(
                event=event,
                full_name=f"Zoë Sample {number}",
                email=f"zoe.{number}@example.org",
                professional_title="Engineer",
                affiliations=f"Café Demo {number}",
                location="Denver, CO",
                country="US",
            )
            for number in numbers
        )
        EventExhibitTracking.objects.bulk_create(
            EventExhibitTracking(
                event_exhibit=exhibit,
                event_badge=badge,
                exhibitor_notes=f"<p>Call {badge.full_name}.</p><p>{'Wants a demo. ' * 12}</p>",
                responses_json={"interest": "high", "topics": ["a", "b"], "seats": 12},
            )
            for badge in badges
        )

    with account_scope(create_account("Benchmark").pk):
        event = Event.objects.create(name="Benchmark")
        small, large = (
            EventExhibit.objects.create(event=event, name=name, leads_api_access=True)
            for name in ("Small", "Large")
        )
        scan(small, [0])
        for numbers in batches(range(count)):
            scan(large, numbers)
        return issue_key("Benchmark", permissions=["read"])[1], small.pk, large.pk


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--leads", type=int, default=100_000)
    count = parser.parse_args().leads
    with throwaway_installation():
        key, *exhibits = make_leads(count)
        for name, query in QUERIES.items():
            small, large = (
                f"/v3/action/event_exhibit/{pk}/tracking_export?{query}" for pk in exhibits
            )
            seconds, size, rise = cost_of(small, large, {"x-aether-api-key": key})
            print(
                f"{count:,} leads as {name}: {seconds:.1f} s, {size:.0f} MB,"
                f" memory up {rise:.1f} MB (target: under 100)"
            )


if __name__ == "__main__":
    main()
