"""Lists the mutants of a file, and puts one into the running process."""

import gc
import hashlib
import json
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import CodeType, FunctionType

from tests.support.processes import ROOT


@dataclass(frozen=True)
class Mutant:
    path: str
    name: str  # no line number, so that it outlives edits elsewhere in the file
    function: str
    first_line: int  # of its statement
    last_line: int
    digest: str  # changes with its function
    start: int  # of its function, in the file's text
    end: int
    replacement: str

    def __str__(self):
        return f"{self.path} {self.name}"

    @property
    def lines(self):
        return range(self.first_line, self.last_line + 1)

    @property
    def runs_once(self):
        """Its result is kept, so tests that never run its lines depend on it too."""
        return self.function.endswith("lambda") or "cache" in self.replacement.partition("def ")[0]

    def apply(self):
        """Swaps the code of live functions, so that every imported name sees the change."""
        text, before = original(self.path)
        after = _code_objects(text[: self.start] + self.replacement + text[self.end :], self.path)
        swaps = {code: after.get(place, code) for place, code in before.items()}
        for function in live_functions()[str(ROOT / self.path)]:
            function.__code__ = swaps.get(function.__code__, function.__code__)


@cache
def original(path):
    text = (ROOT / path).read_text()
    return text, _code_objects(text, path)


@cache
def live_functions():
    gc.unfreeze()
    by_file = {}
    for found in gc.get_objects():
        if type(found) is FunctionType:
            by_file.setdefault(found.__code__.co_filename, []).append(found)
    gc.freeze()
    return by_file


def mutants_of(path, directory):
    text, _ = original(path)
    identity = text + Path(__file__).with_name("changes.py").read_text()
    stored = directory / f"changes-{hashlib.sha256(identity.encode()).hexdigest()[:16]}.json"
    if not stored.exists():
        from tests.mutation.changes import changes_to  # slow to load

        stored.write_text(json.dumps(list(changes_to(text))))
    return [Mutant(path, **fields) for fields in json.loads(stored.read_text())]


def _code_objects(source, path):
    found, seen = {}, Counter()
    waiting = [compile(source, str(ROOT / path), "exec", dont_inherit=True)]
    for code in waiting:
        seen[code.co_qualname] += 1
        found[code.co_qualname, seen[code.co_qualname]] = code
        waiting += [inner for inner in code.co_consts if isinstance(inner, CodeType)]
    return found
