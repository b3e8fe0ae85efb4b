import os
import shutil
import subprocess

import pytest

from tests.support.commands import command
from tests.support.processes import ROOT


@pytest.mark.skipif(shutil.which("npm") is None, reason="needs Node.js 20 or later, with npm")
@pytest.mark.any_database
def test_example_type_checks_and_runs_against_a_live_server(serve, tmp_path):
    demo, server = command("demo"), serve()
    ignored = shutil.ignore_patterns("node_modules", "dist", "aether.d.ts")
    example = shutil.copytree(ROOT / "docs/frontend-example", tmp_path / "example", ignore=ignored)
    variables = {
        "AETHER_URL": server.url,
        "AETHER_KEY": demo["browser_key"],
        "AETHER_PASSWORD": demo["organiser_password"],
    }

    def npm(*arguments):
        options = {"cwd": example, "env": os.environ | variables, "timeout": 300}
        return subprocess.run(["npm", *arguments], capture_output=True, text=True, **options)

    for step in (npm("ci", "--no-audit", "--no-fund"), ran := npm("start")):
        assert step.returncode == 0, step.stdout + step.stderr
    for line in (
        "Found José",
        "Created the badge of Robin Example",
        "Uploaded agenda.txt",
        "Exported 30 leads",
    ):
        assert line in ran.stdout
    source = example / "example.ts"
    source.write_text(source.read_text().replace("badge.full_name", "badge.ful_name"))
    assert "ful_name" in npm("run", "build").stdout
