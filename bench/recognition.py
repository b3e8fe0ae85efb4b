"""Times the reading of a registrant file beside the first release's, which knew fixed headers."""

import argparse
import os
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from statistics import median

from bench.database import throwaway_installation
from bench.registrants import import_file, seconds_on_empty_tables, write_file
from bench.servers import ROOT
from bench.speed.released import unpacked_in

_MOST = 0.1

# It runs in either release, so it uses only what both have.
_READ = """
import time
from events.registrants.reading import read_registrants, survey_table
from events.registrants.table import open_table

start = time.perf_counter()
with open({path!r}, "rb") as file:
    assert len(read_registrants(survey_table(open_table(file))).registrants) == {rows}
print(time.perf_counter() - start)
"""


def seconds_to_read(source: Path, variables: Mapping[str, str], path: Path, rows: int) -> float:
    script = _READ.format(path=str(path), rows=rows)
    command = [sys.executable, "manage.py", "shell", "--no-imports", "--command", script]
    return float(subprocess.check_output(command, cwd=source, env={**os.environ, **variables}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=20_000)
    parser.add_argument("--rounds", type=int, default=7)
    options = parser.parse_args()
    with throwaway_installation() as (folder, variables):
        path, rounds = write_file(folder / "people.csv", options.rows), []
        for _ in range(options.rounds):
            now, before = (
                seconds_to_read(source, variables, path, options.rows)
                for source in (ROOT, unpacked_in(folder))
            )
            [whole] = seconds_on_empty_tables(lambda event: import_file(event, path, "created"))
            rounds.append((now, before, whole, (now - before) / (whole - now + before)))
    now, before, whole, share = map(median, zip(*rounds, strict=True))
    print(f"Reading takes {now:.2f} s, and took {before:.2f} s in the first release.")
    print(f"That adds {share:.1%} to an import, which takes {whole:.1f} s (limit: {_MOST:.0%}).")
    sys.exit(share >= _MOST)


if __name__ == "__main__":
    main()
