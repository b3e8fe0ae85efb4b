import ast
import inspect
import re
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

from aether.released_names import MOVED_MODULES, MOVED_NAMES
from tests.support.processes import ROOT

RELEASES = sorted(Path(__file__).parent.glob("version-*.txt"))


def fault_of(module, entry):
    dotted, _, listed = entry.removesuffix(")").partition("(")
    try:
        found = reduce(getattr, dotted.split("."), module)
    except AttributeError:
        return "is gone"
    if not (entry.endswith(")") and inspect.isroutine(found) and callable(found)):
        return None
    ordered, _, named = (part.replace(",", " ").split() for part in listed.partition("*"))
    ordered = ordered[inspect.ismethod(found) :]
    try:
        for wanted in (lambda name: True, lambda name: not name.endswith("=")):
            keywords = {name.rstrip("="): None for name in filter(wanted, named)}
            inspect.signature(found).bind(*filter(wanted, ordered), **keywords)
    except TypeError as error:
        return f"cannot be called as before: {error}"
    return None


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_released_names_import_and_take_their_arguments(release):
    faults = {}
    for line in release.read_text().splitlines():
        name, _, entries = line.partition(":")
        module = import_module(name)
        for entry in filter(None, entries.strip().split("; ")):
            if fault := fault_of(module, entry):
                faults[f"{name}.{entry}"] = fault

    assert faults == {}


def test_the_check_notices_a_lost_name_and_a_changed_call():
    module = import_module("aether.tenancy.scope")

    assert fault_of(module, "account_scope(account_id)") is None
    assert fault_of(module, "never_there") == "is gone"
    assert "as before" in fault_of(module, "account_scope(account_id=)")
    assert "as before" in fault_of(module, "account_scope(account_id, *, wait=)")


def test_old_module_is_the_new_one():
    for old, new in MOVED_MODULES.items():
        assert import_module(old) is import_module(new)
        assert import_module(new).__name__ == new


def test_old_name_imports_before_anything_else_has():
    program = "from aether.drafts import whole_or_absent; import events.views"

    assert subprocess.run([sys.executable, "-c", program], cwd=ROOT).returncode == 0


def test_source_imports_no_old_name(settings):
    old = set(MOVED_MODULES) | {
        f"{module}.{entry.split()[-1]}"
        for module, homes in MOVED_NAMES.items()
        for entries in homes.values()
        for entry in entries
    }
    used = {
        f"{path.relative_to(ROOT)}: {name}"
        for package in ("aether", *settings.AETHER_APPS)
        for path in (ROOT / package).rglob("*.py")
        if "tests" not in path.parts
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        for name in {node.module, f"{node.module}.{alias.name}"} & old
    }

    assert used == set()


def test_the_documented_interface_exists():
    section = (ROOT / "docs/architecture.md").read_text().partition("### The Python interface")[2]
    rows = [re.findall("`(.+?)`", row) for row in section.partition("\n## ")[0].split("\n| ")[2:]]
    faults = {
        f"{module}.{name}": fault
        for module, *names in rows
        for name in names
        if (fault := fault_of(import_module(module), name))
    }

    assert len(rows) > 10
    assert faults == {}
