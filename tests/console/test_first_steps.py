import pytest

from aether.tenancy.scope import account_scope
from tenants.models import AccountCfg
from tests.support.console import Console, admin_url, change_url


def test_new_account_takes_its_zone_and_becomes_the_current_one(ours):
    console = Console(ours, superuser=True)

    console.submit(admin_url("account", "add"), name="Chapter", time_zone="Europe/Berlin")

    account = console.get("/admin/").wsgi_request.account
    with account_scope(account.pk):
        assert (account.name, AccountCfg.objects.get().time_zone) == ("Chapter", "Europe/Berlin")
    assert ours.one("account_cfg").time_zone != "Europe/Berlin"


@pytest.mark.parametrize("pasted", ["https://Pasted.example.org/a?b", "pasted.example.org/"])
def test_pasted_address_gives_its_host_name(ours, pasted):
    domain = ours.one("site_domain")

    Console(ours).submit(change_url(domain.site), **{"domains-0-fqdn": pasted})

    assert ours.fresh(domain).fqdn == "pasted.example.org"


def test_notes_say_when_members_can_read_them(ours):
    console = Console(ours)
    names = ("event", "event_session", "post", "organization")
    warned = [n for n in names if "Not private" in console.get(admin_url(n, "add")).text]

    assert warned == ["event", "event_session", "post"]


def test_empty_list_says_what_belongs_there(ours):
    console = Console(ours)

    assert "An event is a conference" in console.get(admin_url("event")).text
    assert "Nothing matches" in console.get(admin_url("event"), {"q": "summit"}).text


@pytest.mark.parametrize("name", ["event_exhibit_tracking", "event_file", "event_person_profile"])
def test_no_record_is_named_by_its_id(ours, name):
    untitled = {"title": None, "filename": None} if name == "event_file" else {}
    record = ours.make(name, **untitled)

    assert record.pk not in str(ours.fresh(record))
    assert record.pk not in Console(ours).get(change_url(record)).context["subtitle"]
