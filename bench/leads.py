"""Measures how far exporting many leads raises a web process's memory. It needs Linux."""

import argparse
import logging
import multiprocessing
import re
import time
from pathlib import Path
from typing import Any

import django

from bench.database import throwaway_installation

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


def megabytes(name: str) -> float:
    return int(re.findall(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def measure(key: str, small: str, large: str, query: str) -> tuple[float, float, float]:
    """In a new process, through the route: seconds, size and the peak's rise over idle, in MB."""
    django.setup()
    from django.test import Client

    logging.disable(logging.INFO)

    def download(exhibit_id: str) -> int:
        url = f"/v3/action/event_exhibit/{exhibit_id}/tracking_export?{query}"
        response = Client().get(url, headers={"x-aether-api-key": key, "host": "localhost"})
        assert response.status_code == 200, response.content
        return sum(map(len, response.streaming_content))

    download(small)  # loads the code
    idle, start = megabytes("VmRSS"), time.perf_counter()
    size = download(large)
    return time.perf_counter() - start, size / 2**20, megabytes("VmHWM") - idle


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--leads", type=int, default=100_000)
    count = parser.parse_args().leads
    with throwaway_installation():
        made = make_leads(count)
        for name, query in QUERIES.items():
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                seconds, size, rise = pool.apply(measure, (*made, query))
            print(
                f"{count:,} leads as {name}: {seconds:.1f} s, {size:.0f} MB,"
                f" memory up {rise:.1f} MB (target: under 100)"
            )


if __name__ == "__main__":
    main()
