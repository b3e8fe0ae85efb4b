"""What is known of each mutant, kept on disk as it comes so that a run can be taken up again."""

import hashlib
import json
from contextlib import suppress
from functools import cache

from tests.support.processes import ROOT


class Verdicts:
    """A test's result holds until its file, or the mutant's function, changes."""

    def __init__(self, path):
        self._path, self._known = path, {}
        for line in path.read_text().splitlines() if path.exists() else ():
            with suppress(ValueError):  # the last line of a run that was killed
                key, killers, passed = json.loads(line)
                self._known[key] = killers, passed

    def is_killed(self, mutant):
        return bool(_still_true(self._of(mutant)[0]))

    def last_killer(self, mutant):
        return next(iter(self._of(mutant)[0]), None)

    def passed_with(self, mutant):
        return _still_true(self._of(mutant)[1])

    def record(self, mutant, killer, passed):
        verdict = (
            ({killer: _edition(killer)}, {}) if killer else ({}, {t: _edition(t) for t in passed})
        )
        self._known[_key(mutant)] = verdict
        with self._path.open("a") as file:
            print(json.dumps([_key(mutant), *verdict]), file=file)

    def _of(self, mutant):
        return self._known.get(_key(mutant), ({}, {}))


def _key(mutant):
    return f"{mutant} {mutant.digest}"


def _still_true(editions):
    return {test for test, edition in editions.items() if edition == _edition(test)}


@cache
def _edition(test):
    path = ROOT / test.partition("::")[0]
    return hashlib.sha256(path.read_bytes()).hexdigest()[:8] if path.exists() else None
