import pytest
from django.db import IntegrityError, transaction

from aether.tenancy.scope import ScopeError
from lookups.models import Country
from lookups.scopes import operator_scope
from lookups.tests.calls import listed, override
from tests.support.api import blamed, data, ids, refusal
from tests.support.tenants import bypass_api, everything_stored

pytestmark = pytest.mark.usefixtures("few")


def test_second_override_of_a_group_in_one_scope_is_409(ours, theirs):
    first = override(ours, "country", "US")
    override(theirs, "country", "US")
    for_site = override(ours, "country", "US", of=ours.one("site"))

    again = ours.api.post("lu_country", {"group": " us "})
    moved = ours.api.patch(f"lu_country/{for_site['id']}", {"for_type": None, "for_id": None})

    for reply in (again, moved):
        assert blamed(reply, 409) == ["group"]
        assert reply.json()["meta"]["obj_id"] == first["id"]


def test_database_allows_one_global_row_per_group():
    with operator_scope(), pytest.raises(IntegrityError), transaction.atomic():
        Country.objects.create(group="US")


def test_database_refuses_a_row_whose_scope_key_names_another_scope(ours, theirs):
    override(ours, "country", "US")

    with ours.scope(), pytest.raises(IntegrityError), transaction.atomic():
        Country.objects.update(scope_key=f"{theirs.id}::")


def test_crud_never_changes_a_global_row(ours):
    url = f"lu_country/{listed(ours.api, 'country')['US']['id']}"
    callers = (ours.api, bypass_api())
    before = everything_stored()

    for api in callers:
        refusal(api.patch(url, {"name_override": "Mine"}), 403)
        for method in ("delete", "hide", "disable"):
            refusal(api.delete(url, method=method), 403)
    assert blamed(callers[1].post("lu_country", {"group": "ZZ"})) == ["account_id"]
    assert ids(ours.api.get("lu_country")) == []
    assert everything_stored() == before


def test_reading_manager_shows_global_and_own_rows_and_writes_nothing(ours, theirs):
    override(ours, "country", "US")
    override(theirs, "country", "US")

    with ours.scope():
        rows = Country.with_global.filter(group="US")
        assert {row.account_id for row in rows} == {None, ours.id}
        for write in (rows.delete, lambda: rows.update(name="Mine")):
            with pytest.raises(ScopeError):
                write()
    with pytest.raises(ScopeError):
        Country.with_global.count()


def test_time_zones_name_follows_its_group(ours):
    row = override(ours, "time_zone", "US/Eastern", name="Eastern")

    changed = data(ours.api.patch(f"lu_time_zone/{row['id']}", {"group": "US/Samoa"}))

    assert (row["name"], changed["name"]) == ("US/Eastern", "US/Samoa")


def test_overrides_go_with_their_record_and_their_account(ours):
    site = ours.make("site")
    override(ours, "country", "US", of=site)
    kept = override(ours, "country", "CA")

    data(ours.api.delete(f"site/{site.pk}"))
    assert ids(ours.api.get("lu_country")) == [kept["id"]]
    data(bypass_api().delete(f"account/{ours.id}", cascade="true"))
    with operator_scope():
        assert list(Country.objects.filter(group="CA").values_list("account", flat=True)) == [None]
