"""A pytest plugin that, in place of running the tests, tries each mutant against them."""

import time
from collections import Counter, defaultdict
from functools import cache
from importlib import import_module

from django.test import Client
from django.urls import reverse

from aether.db.collation import loose_key
from tests.mutation.forks import in_fork, run_each
from tests.mutation.mutants import live_functions, original
from tests.mutation.reach import Reach
from tests.mutation.verdicts import Verdicts

_DEDICATED = "tests/access/"
_SECONDS_IF_EXPLAINED = 1


class Campaign:
    def __init__(self, mutants, paths, directory, explained, seconds):
        self._mutants, self._paths, self._directory = mutants, paths, directory
        self._explained, self._seconds = explained, seconds
        self._verdicts = Verdicts(directory / "verdicts.jsonl")
        self._kills = defaultdict(Counter)
        self._passes_alone = cache(self._passes_alone)
        self.survivors = None

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            raise session.Interrupted("The tests could not be collected.")
        self._items = {item.nodeid: item for item in session.items}
        _load_what_no_mutant_changes(self._paths)
        # Makes the kept database, which a mutant must have no part in.
        with_database = [test for test, item in self._items.items() if "db" in item.fixturenames]
        in_fork(self._try, None, with_database[:1], 0)
        self._reach = Reach(session.items, self._paths, self._directory)
        for mutant in self._mutants:
            self._count_kill(mutant, self._verdicts.last_killer(mutant))
        self.survivors = [mutant for mutant in self._mutants if not self._is_killed(mutant)]
        return True

    def _is_killed(self, mutant):
        if self._verdicts.is_killed(mutant):
            return True
        passed, killer = self._verdicts.passed_with(mutant), None
        is_explained = str(mutant) in self._explained
        if is_explained and passed:
            return False
        tests = self._likeliest_first(mutant)
        seconds = min(self._seconds, _SECONDS_IF_EXPLAINED) if is_explained else self._seconds
        while not killer and (waiting := [test for test in tests if test not in passed]):
            outcomes, ended = in_fork(self._try, mutant, waiting, seconds)
            passed.update(waiting[: len(outcomes)])
            if ended and all(outcomes):
                break
            suspect = waiting[len(outcomes) - ended]
            passed.add(suspect)
            killer = suspect if self._passes_alone(suspect) else None
        self._verdicts.record(mutant, killer, passed)
        self._count_kill(mutant, killer)
        print("killed  " if killer else "survived", mutant, flush=True)
        return bool(killer)

    def _likeliest_first(self, mutant):
        on_its_line = self._kills[mutant.path, mutant.lines]
        in_its_function = self._kills[mutant.path, mutant.function]
        return sorted(
            self._reach.tests_for(mutant),
            key=lambda t: (-on_its_line[t], -in_its_function[t], not t.startswith(_DEDICATED)),
        )

    def _count_kill(self, mutant, killer):
        for place in (mutant.lines, mutant.function):
            self._kills[mutant.path, place][killer] += 1

    def _try(self, mutant, tests, seconds):
        if mutant:
            mutant.apply()
        for _, passed, _ in run_each([self._items[test] for test in tests]):
            yield passed
            if not passed or time.process_time() > seconds:
                return

    def _passes_alone(self, test):
        """A test that fails without the mutant too has killed nothing."""
        return in_fork(self._try, None, [test], 0) == ([True], True)


def _load_what_no_mutant_changes(paths):
    """Once here, instead of once in every fork."""
    for path in paths:
        import_module(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
        original(path)
    import_module("tests.support.tenants")
    reverse("admin:index")
    Client().handler.load_middleware()
    loose_key("a")
    live_functions()
