"""Times the registrant import against saving row by row, and against ten times the rows."""

import argparse
import csv
import gc
import random
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from bench.database import throwaway_installation
from bench.downloads import megabytes

HEADER = (
    *("Registrant first name", "Registrant last name", "Registrant email", "Unique identifier"),
    *("Ticket name", "Marketing consent", "Organization", "Job title", "Phone", "Address", "City"),
    *("State/Province", "Zip/Postal Code", "Country/Region", "Dietary needs"),
)


def write_file(path: Path, count: int, title: str = "Engineer") -> Path:
    """Made-up people in random order, so that no index is filled from one end."""
    chance = random.Random(count)

    def word() -> str:
        return "".join(chance.choices("abcdeéfghiklmnoprstuü", k=7)).title()

    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerows([["Made-up registrants"], [], HEADER])
        for number in range(count):
            email = f"{chance.getrandbits(32):x}.{number}@example.org"
            ticket, consent = chance.choice(("Attendee", "Sponsor")), chance.choice(("Yes", "No"))
            person = [word(), word(), email, f"R{number}", ticket, consent, f"{word()} Ltd", title]
            address = [f"{number} {word()} Street", word(), "CO", f"{number % 99_999:05}", "US"]
            writer.writerow([*person, f"+1 555 {number:07}", *address, "None"])
    return path


def import_file(event: Any, path: Path, expected: str) -> None:
    from events.registrants.importing import import_registrants
    from events.registrants.reading import read_registrants, survey_table
    from events.registrants.table import open_table

    with path.open("rb") as file:
        survey = survey_table(open_table(file))
        report = import_registrants(event, read_registrants(survey))
    assert report.counts[expected] == survey.row_count, report.counts


def save_row_by_row(event: Any, path: Path, *, look_first: bool) -> None:
    """The same three records a row. Without `look_first`, a second run would make duplicates."""
    from events.models import EventBadge, EventPerson, EventPersonProfile

    def save(model: Any, identity: dict[str, Any], values: dict[str, Any]) -> Any:
        if look_first:
            return model.objects.update_or_create(**identity, defaults=values)[0]
        return model.objects.create(**identity, **values)

    with path.open(encoding="utf-8") as file:
        rows = list(csv.reader(file))[3:]
    for given, family, email, code, ticket, consent, employer, title, phone, *rest in rows:
        street, city, state, postal_code, country, diet = rest
        who = {"given_name": given, "family_name": family, "email": email}
        who |= {"agree_to_tc": consent == "Yes", "allow_tracking": consent == "Yes"}
        work = {"affiliations": employer, "professional_title": title, "phone": phone}
        work |= {"country": country}
        place = {"address_line_1": street, "city": city, "state_province": state}
        place |= {"postal_code": postal_code, "data_json": {"Dietary needs": diet}}
        badge = {"external_id": email, "location": f"{city}, {state}", "badge_type": ticket}
        badge |= {"badge_type_code": ticket.lower(), "event": event}
        identity = {"event": event, "external_id": email}
        person = save(EventPerson, identity, who | {"external_registration_id": code})
        save(EventPersonProfile, {"event_person": person}, work | place)
        save(EventBadge, {"event_person": person}, who | work | badge)


def seconds_on_empty_tables(*steps: Callable[[Any], None]) -> list[float]:
    from django.core.management import call_command

    from aether.tenancy.scope import account_scope
    from events.models import Event
    from tenants.accounts import create_account

    call_command("flush", interactive=False, verbosity=0)
    with account_scope(create_account("Benchmark").pk):
        event = Event.objects.create(name="Benchmark")
        times = []
        for step in steps:
            start = time.perf_counter()
            step(event)
            times.append(time.perf_counter() - start)
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=20_000)
    parser.add_argument("--sample", type=int, default=500, help="rows saved one by one")
    options = parser.parse_args()
    rows, sample = options.rows, options.sample
    gc.set_threshold(20_000)  # as `aether.cli` does for the command
    with throwaway_installation() as (folder, _):
        small, few = write_file(folder / "small.csv", rows), write_file(folder / "few.csv", sample)
        edited = write_file(folder / "edited.csv", rows, title="Director")
        large = write_file(folder / "large.csv", 10 * rows)

        def first_import(event: Any) -> None:
            import_file(event, small, "created")

        idle = megabytes("VmRSS")

        first, again, changed = seconds_on_empty_tables(
            first_import,
            lambda event: import_file(event, small, "unchanged"),
            lambda event: import_file(event, edited, "updated"),
        )
        runs = [first, *(seconds_on_empty_tables(first_import)[0] for _ in range(2))]
        usual, rise = median(runs), megabytes("VmHWM") - idle
        print(f"{rows:,} new: {usual:.1f} s (median of {', '.join(f'{s:.1f}' for s in runs)})")
        print(f"{rows:,} unchanged: {again:.1f} s\n{rows:,} changed: {changed:.1f} s")
        for method, look_first in (("update_or_create", True), ("create", False)):
            step = partial(save_row_by_row, path=few, look_first=look_first)
            scaled = seconds_on_empty_tables(step)[0] * rows / sample
            print(
                f"Row by row with {method}: {scaled:.0f} s, scaled up from {sample:,} rows."
                f" The import is {scaled / usual:.1f} times as fast (target: 10)."
            )
        [tenfold] = seconds_on_empty_tables(lambda event: import_file(event, large, "created"))
        print(
            f"{10 * rows:,} new: {tenfold:.1f} s, {tenfold / usual:.1f} times as long (target: 12)"
        )
        print(f"Memory rose by {rise:.0f} MB, and then by {megabytes('VmHWM') - idle:.0f} MB.")


if __name__ == "__main__":
    main()
