import pytest

from tests.support.processes import run_command


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "postgres://user:hunter2@localhost/aether"),
        ("DATABASE_URL", "mysql://user:hunter2@localhost"),
        ("REDIS_URL", "localhost:hunter2"),
        ("AETHER_SECRET_KEY", "hunter2"),
        ("AETHER_ALLOW_DELAY", "hunter2"),
        ("AETHER_TOKEN_HOURS", "0"),
        ("AETHER_CORS_ORIGINS", "example.org"),
        ("AETHER_DATA_DIR", "/dev/null/data"),
    ],
)
def test_bad_setting_stops_start_up_with_one_line(name, value):
    result = run_command("setup", **{name: value})

    [line] = result.stderr.splitlines()
    assert result.returncode == 1
    assert name in line
    assert "hunter2" not in line
