import tomllib

import pytest

from aether.cli import main
from tests.support.processes import ROOT


@pytest.mark.parametrize("argument", ["--version", "version"])
def test_version_is_aethers_own(argument, monkeypatch, capsys):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    monkeypatch.setattr("sys.argv", ["aether", argument])

    main()

    assert capsys.readouterr().out == f"Aether {project['version']}\n"


def test_every_shipped_package_says_that_it_is_typed():
    tools = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]
    packages = tools["hatch"]["build"]["targets"]["wheel"]["packages"]

    assert [name for name in packages if not (ROOT / name / "py.typed").exists()] == []
