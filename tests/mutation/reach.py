"""Which tests run which lines. A test file is measured once, and again when it changes."""

import hashlib
import json
from collections import defaultdict
from functools import cache
from itertools import zip_longest

from coverage import Coverage

from tests.mutation.forks import in_fork, run_each
from tests.support.processes import ROOT


class Reach:
    """Lines are known by their text, so that an edit to the source seldom outdates a measure."""

    def __init__(self, items, paths, directory):
        self._seconds = {}
        self._tests = defaultdict(set)  # by path and line
        self._unmeasured = defaultdict(set)  # tests by path and line, for lines written since
        by_file = defaultdict(list)
        for item in items:
            by_file[item.path].append(item)
        for file, its_items in by_file.items():
            self._add(_measure_once(file, its_items, paths, directory), paths)

    def tests_for(self, mutant):
        """One test of each kind first, since a kind's other cases mostly repeat it."""
        keys = [(mutant.path, _keys(mutant.path)[line]) for line in mutant.lines]
        found = set().union(*(self._tests[key] | self._unmeasured[key] for key in keys))
        if mutant.runs_once:
            found = self._seconds.keys()
        kinds = defaultdict(list)
        for test in sorted(found & self._seconds.keys(), key=lambda t: (self._seconds[t], t)):
            lines_run = self._way_through(mutant.path, mutant.function, test)
            kinds[test.partition("[")[0], lines_run].append(test)
        return [test for turn in zip_longest(*kinds.values()) for test in turn if test]

    def _way_through(self, path, function, test):
        return tuple(test in self._tests[path, key] for key in _keys_of(path, function))

    def _add(self, measure, paths):
        tests = list(measure["seconds"])
        self._seconds |= {test: s for test, s in measure["seconds"].items() if s is not None}
        for path in paths:
            lines = measure["lines"].get(path, {})
            anywhere = {tests[number] for numbers in lines.values() for number in numbers}
            for key in _keys(path).values():
                if key in lines:
                    self._tests[path, key].update(tests[number] for number in lines[key])
                else:
                    self._unmeasured[path, key] |= anywhere


def _measure_once(file, items, paths, directory):
    identity = repr([file.read_bytes(), [item.nodeid for item in items]])
    stored = directory / f"reach-{hashlib.sha256(identity.encode()).hexdigest()[:16]}.json"
    if not stored.exists():
        print(f"Measuring {file.relative_to(ROOT)}", flush=True)
        [measure], _ = in_fork(_measure, items, paths)
        stored.write_text(json.dumps(measure))
    return json.loads(stored.read_text())


def _measure(items, paths):
    coverage = Coverage(data_file=None, config_file=False, include=[str(ROOT / p) for p in paths])
    coverage.set_option("run:disable_warnings", ["no-data-collected"])
    seconds = {}
    with coverage.collect():
        coverage.switch_context("0")
        for item, passed, taken in run_each(items):
            seconds[item.nodeid] = taken if passed else None
            coverage.switch_context(str(len(seconds)))
    lines = {path: {key: [] for key in _keys(path).values()} for path in paths}
    for path in paths:
        for line, contexts in coverage.get_data().contexts_by_lineno(str(ROOT / path)).items():
            lines[path][_keys(path)[line]] += [int(n) for n in contexts if int(n) < len(items)]
    yield {"seconds": seconds, "lines": lines}


@cache
def _keys(path):
    """By line number: the name of the function above the line, and its text."""
    keys, function = {0: ""}, ""
    for number, line in enumerate(map(str.strip, (ROOT / path).read_text().splitlines()), 1):
        if line.startswith("def "):
            function = line[4:].partition("(")[0]
        keys[number] = f"{function}: {line}"
    return keys


@cache
def _keys_of(path, function):
    prefix = f"{function.rpartition('.')[2]}: "
    return [key for key in _keys(path).values() if key.startswith(prefix)]
