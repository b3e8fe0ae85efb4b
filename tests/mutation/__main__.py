"""Fails if a mutant survives that survivors.toml does not explain, or the list is outdated."""

import argparse
import os
import shutil
import sys
import tomllib
from collections import Counter
from configparser import ConfigParser
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
STORE = ROOT / ".mutants_cache"
TESTS = "tests/access", "tests/test_scoping.py", "tests/test_kernel.py", "*/tests/test_*access*.py"


def main():
    parser = argparse.ArgumentParser(prog="make mutants ARGS=", description=__doc__)
    parser.add_argument("paths", nargs="*", help="files or folders; default: all in .coveragerc")
    parser.add_argument("--seconds", type=float, default=4, help="of tests for one mutant")
    parser.add_argument("--tests", nargs="+", help="default: those of `make coverage`")
    parser.add_argument("--anew", action="store_true", help="forget what earlier runs found")
    options = parser.parse_args()
    guarded = _guarded_paths()
    for wanted in options.paths:
        if not any(Path(path).is_relative_to(wanted) for path in guarded):
            parser.error(f"{wanted} is not among the files that .coveragerc includes")
    chosen = [
        p for wanted in options.paths or [""] for p in guarded if Path(p).is_relative_to(wanted)
    ]
    if options.anew:
        shutil.rmtree(STORE, ignore_errors=True)
    STORE.mkdir(exist_ok=True)
    explained = {
        name for name in _explained() if not options.paths or name.partition(" ")[0] in chosen
    }
    mutants, survivors = _run(chosen, guarded, explained, options)
    return _report(mutants, survivors, explained)


def _guarded_paths():
    config = ConfigParser()
    config.read(ROOT / ".coveragerc")
    return _matching(config["run"]["include"].split())


def _matching(patterns):
    found = (path for pattern in patterns for path in sorted(ROOT.glob(pattern)))
    return list(dict.fromkeys(str(path.relative_to(ROOT)) for path in found))


def _explained():
    listed = tomllib.loads(Path(__file__).with_name("survivors.toml").read_text())
    return {name for group in listed["survivors"] if group["why"] for name in group["mutants"]}


def _run(chosen, guarded, explained, options):
    # Forks cannot share a connection to a server, so this is always SQLite.
    os.environ.update(DATABASE_URL="", REDIS_URL="", DJANGO_SETTINGS_MODULE="tests.settings")
    from tests.mutation.campaign import Campaign
    from tests.mutation.mutants import mutants_of

    mutants = [mutant for path in chosen for mutant in mutants_of(path, STORE)]
    campaign = Campaign(mutants, guarded, STORE, explained, options.seconds)
    arguments = ["-qq", "--tb=no", "--assert=plain", "-m", "not server and not hypothesis"]
    pytest.main([*arguments, *(options.tests or _matching(TESTS))], plugins=[campaign])
    if campaign.survivors is None:
        sys.exit("Stopped early. The next run goes on from here.")
    return mutants, campaign.survivors


def _report(mutants, survivors, explained):
    alive = Counter(mutant.path for mutant in survivors)
    for path, count in Counter(mutant.path for mutant in mutants).items():
        print(f"{count - alive[path]:5} of {count:4} killed in {path}")
    print(f"{len(mutants) - len(survivors):5} of {len(mutants):4} killed in all")
    unexplained = [mutant for mutant in survivors if str(mutant) not in explained]
    outdated = sorted(explained - set(map(str, survivors)))
    for mutant in unexplained:
        print(f"Not explained, line {mutant.lines[0]}: {mutant}")
    for name in outdated:
        print(f"Explained, but killed or gone: {name}")
    return 1 if unexplained or outdated else 0


if __name__ == "__main__":
    sys.exit(main())
