"""Times printing through a real server, and samples its memory with the typesetter's."""

import argparse
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil

from bench.client import Answer, Client
from bench.database import throwaway_installation
from bench.servers import aether_web, web_processes


def make_badges(count: int) -> tuple[str, str, str]:
    """A key, an event with the demo's template and logo, and one of its badges."""
    from aether.tenancy.scope import account_scope
    from events.models import Event, EventBadge
    from events.printing.demo import make_template
    from tenants.accounts import create_account
    from tenants.keys import issue_key

    with account_scope(create_account("Benchmark").pk):
        event = Event.objects.create(name="Benchmark Summit")
        make_template(event)
        badges = EventBadge.objects.bulk_create(
            EventBadge(
                event=event,
                given_name="Maximiliana" if number % 10 == 0 else "Zoë",  # a tenth must wrap
                family_name=f"Sample{number}",
                professional_title="Engineer",
                affiliations=f"Café Demo {number}",
                badge_type=("Attendee", "Speaker", "Staff")[number % 3],
            )
            for number in range(count)
        )
        return issue_key("Benchmark", permissions=["write"])[1], event.pk, badges[-1].pk


def resident_megabytes(servers: list[psutil.Process]) -> float:
    total = 0
    for parent in servers:
        for process in (parent, *parent.children(recursive=True)):
            with suppress(psutil.Error):
                total += process.memory_info().rss
    return total / 2**20


def require_pdf(answer: Answer) -> float:
    if not answer.body.startswith(b"%PDF-"):
        raise RuntimeError(f"Printing answered {answer.status}: {answer.body[:300]!r}")
    return answer.seconds


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench.printing", description=__doc__)
    parser.add_argument("--badges", type=int, default=1_000)
    count = parser.parse_args().badges
    with throwaway_installation() as (directory, variables):
        key, event_id, badge_id = make_badges(count)
        with aether_web(directory, variables, "--workers", "1", "--no-worker") as web:
            client = Client(web.port, {"x-aether-api-key": key})
            one = f"/v3/action/event_badge/{badge_id}/pdf"
            times = [require_pdf(client.ask("GET", one)) for _ in range(21)][1:]
            print(f"One badge: median {statistics.median(times) * 1000:.0f} ms")

            every = f"/v3/action/event/{event_id}/print_badges"
            servers = web_processes(web)
            before = peak = resident_megabytes(servers)
            with ThreadPoolExecutor(1) as pool:
                job = pool.submit(client.ask, "POST", every)
                while not job.done():
                    peak = max(peak, resident_megabytes(servers))
                    time.sleep(0.05)
            require_pdf(job.result())
            seconds = statistics.median(require_pdf(client.ask("POST", every)) for _ in range(3))
            print(f"{count:,} badges: {seconds:.1f} s, adding {peak - before:.0f} MB")


if __name__ == "__main__":
    main()
