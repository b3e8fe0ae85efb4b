import argparse
import sys
import tempfile
from pathlib import Path

from bench.drills import (
    busy_import,
    heavy_account,
    limits,
    outages,
    sqlite_writers,
    stalled_database,
    stalls,
)

DRILLS = {
    "outages": outages.run,
    "sqlite": sqlite_writers.run,
    "limits": limits.run,
    "stalls": stalls.run,
    "heavy": heavy_account.run,
    "import": busy_import.run,
    "stall": stalled_database.run,
}

parser = argparse.ArgumentParser(prog="make drills")
parser.add_argument("--only", choices=DRILLS)
only = parser.parse_args().only

problems = []
for name in [only] if only else DRILLS:
    print(f"\n## {name}\n", flush=True)
    with tempfile.TemporaryDirectory(prefix="aether-drill-") as directory:
        problems += DRILLS[name](Path(directory))
print("", *(f"FAILED: {problem}" for problem in problems), sep="\n")
print(f"{len(problems)} problems." if problems else "All drills passed.")
sys.exit(bool(problems))
