"""Times an import, a create, a read and a new connection, with and without the database guards."""

import argparse
import os
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median

import django
import psutil

from bench.client import command
from bench.database import throwaway_installation
from bench.registrants import import_file, seconds_on_empty_tables, write_file
from bench.servers import own_settings

CALLS = 300


@contextmanager
def sqlite_installation() -> Iterator[tuple[Path, dict[str, str]]]:
    with tempfile.TemporaryDirectory(prefix="aether-bench-") as name:
        variables = own_settings(Path(name))
        command(variables, "setup")
        os.environ.update(variables)
        django.setup()
        yield Path(name), variables


def switch_guards(on: bool) -> None:
    from django.db import connection
    from django.db.backends.signals import connection_created
    from django.db.models.signals import post_migrate

    from aether.tenancy.guards.installing import drop_guards, install_guards
    from aether.tenancy.guards.watching import watch_connection

    post_migrate.receivers.clear()  # or `flush` would put them back
    (install_guards if on else drop_guards)(connection)
    (connection_created.connect if on else connection_created.disconnect)(watch_connection)
    connection.execute_wrappers.clear()
    connection.close()


def cpu_seconds() -> float:
    """Of this process and its database server. Other work on the machine barely moves it."""
    family = [psutil.Process(), *psutil.Process().children()]
    return sum(sum(process.cpu_times()[:2]) for process in family)


def time_imports(new: Path, edited: Path) -> dict[str, float]:
    def step(name: str, path: Path, outcome: str, event: object) -> None:
        start = cpu_seconds()
        import_file(event, path, outcome)
        times[f"import of {name} rows (CPU s)"] = cpu_seconds() - start

    times: dict[str, float] = {}
    seconds_on_empty_tables(
        partial(step, "new", new, "created"), partial(step, "changed", edited, "updated")
    )
    return times


def undisturbed_ms(call: Callable[[], object]) -> float:
    """The fifth percentile, since the slower calls mostly waited for a core."""
    times = []
    for _ in range(CALLS):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return 1000 * sorted(times)[CALLS // 20]


def time_small_steps() -> dict[str, float]:
    from django.db import connection

    from aether.tenancy.prepared import load_instance
    from aether.tenancy.scope import account_scope
    from events.models import Event, EventLocation
    from tenants.accounts import create_account

    first, second = create_account("First").pk, create_account("Second").pk
    with account_scope(first):
        event = Event.objects.create(name="Summit")
    with account_scope(second):
        other = Event.objects.create(name="Summit")

    def create_in_each() -> None:
        for each in (event, other):  # the scope changes before every write: the worst case
            with account_scope(each.account_id):
                EventLocation.objects.create(event=each, name="Hall")

    def connect_and_read() -> None:
        connection.close()
        load_instance(Event, event.pk)

    with account_scope(first):
        return {
            "create (ms)": undisturbed_ms(create_in_each) / 2,
            "read (ms)": undisturbed_ms(lambda: load_instance(Event, event.pk)),
            "connect and read (ms)": undisturbed_ms(connect_and_read),
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sqlite", action="store_true", help="in place of MariaDB")
    parser.add_argument("--rows", type=int, default=20_000)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    times: dict[str, dict[bool, list[float]]] = defaultdict(lambda: {False: [], True: []})
    with (sqlite_installation if options.sqlite else throwaway_installation)() as (folder, _):
        new = write_file(folder / "new.csv", options.rows)
        edited = write_file(folder / "edited.csv", options.rows, title="Director")
        for number in range(options.rounds):
            for on in (True, False) if number % 2 else (False, True):
                switch_guards(on)
                for name, took in (time_imports(new, edited) | time_small_steps()).items():
                    times[name][on].append(took)
    for name, runs in times.items():
        without, guarded = median(runs[False]), median(runs[True])
        each = "; ".join(" ".join(f"{took:.3g}" for took in runs[on]) for on in (False, True))
        print(
            f"{name}: {without:.3g} without, {guarded:.3g} with, x{guarded / without:.2f} ({each})"
        )


if __name__ == "__main__":
    main()
