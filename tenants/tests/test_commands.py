import pytest
from django.core.management import CommandError

from tests.support.api import Api, data, refusal, where
from tests.support.commands import command
from tests.support.processes import run_command
from tests.support.tenants import everything_stored


def test_account_and_key_from_the_command_line_work_until_revoked(db):
    account_id = command("create_account", "Acme", "--domain", "Acme.Example.org")["account_id"]
    key = command(
        "create_api_key", "--name", "Desk", "--account", account_id, "--permissions", "write"
    )
    api = Api({"x-api-key": key["key"]})

    assert key["key"].startswith("aether_live_")
    assert key["key"] not in str(everything_stored())
    [domain] = data(api.search("site_domain", where("fqdn", "eq", "acme.example.org")))
    assert domain["account_id"] == account_id
    command("revoke_api_key", key["id"])
    assert refusal(api.get("event"), 403) == "API key revoked."


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["create_account", ""], "name"),
        (["create_account", "x" * 256], "name"),
        (["create_account", "A", "--parent", "nobody"], "parent_account_id"),
        (["create_account", "A", "--domain", "https://example.org"], "fqdn"),
        (["create_account", "A", "--domain", "taken.example.org"], "in use"),
        (["create_api_key", "--name", "K", "--account", "nobody"], "No account"),
        (["create_api_key", "--name", "K", "--account", ""], "No account"),
        (["create_api_key", "--name", "K", "--permissions", "admin"], "admin"),
        (["create_api_key", "--name", "K", "--capabilities", "event.fly"], "event.fly"),
        (["create_api_key", "--name", "K", "--browser", "--allow-bypass"], "allow_bypass"),
        (["create_api_key", "--name", "K", "--expires-in-days", "0"], "expiry"),
        (["revoke_api_key", "nothing"], "No API key"),
    ],
)
def test_bad_arguments_name_the_cause_and_write_nothing(arguments, cause, ours):
    ours.make("site_domain", fqdn="taken.example.org")
    before = everything_stored()

    with pytest.raises(CommandError, match=cause):
        command(*arguments)
    assert everything_stored() == before


@pytest.mark.parametrize("arguments", [["revoke_api_key", "nothing"], ["create_api_key"]])
def test_failure_is_one_line_and_a_non_zero_exit(arguments, transactional_db):
    result = run_command(*arguments, "--json")

    assert result.returncode != 0
    assert (result.stdout, len(result.stderr.splitlines())) == ("", 1)
