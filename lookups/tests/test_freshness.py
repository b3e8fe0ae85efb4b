"""A change by any path shows on the next request, whatever a process has kept."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from lookups import lists
from lookups.models import Country
from lookups.scopes import operator_scope
from lookups.seeding import seed
from lookups.sized_cache import SizedCache
from lookups.tests.calls import change_global, listed, override, resolve
from tests.support.api import data
from tests.support.processes import at_once, free_port


def labels(api, **query):
    return {group: item["label"] for group, item in listed(api, "country", **query).items()}


def run_sql(statement, *values):
    with connection.cursor() as cursor:
        cursor.execute(statement, values)


def test_kept_list_costs_one_query_and_no_ranking(few, ours):
    override(ours, "country", "US", name_override="Home", priority=True, description="é", sort=1)
    override(ours, "country", "CA", enable=False)
    first = listed(ours.api, "country")

    with CaptureQueriesContext(connection) as captured:
        assert listed(ours.api, "country") == first

    [query] = [query["sql"] for query in captured if "lu_v3" in query["sql"]]
    assert "ROW_NUMBER" not in query


def test_overrides_written_in_bulk_or_in_sql_show(few, ours):
    assert labels(ours.api)["US"] == "United States"
    with ours.scope():
        [row] = Country.objects.bulk_create([Country(group="US", name_override="Created")])
        assert labels(ours.api)["US"] == "Created"
        row.name_override = "Updated"
        Country.objects.bulk_update([row], ["name_override"])
        assert labels(ours.api)["US"] == "Updated"
    run_sql("UPDATE lu_v3_country SET name_override = 'By SQL' WHERE id = %s", row.pk)
    assert labels(ours.api)["US"] == data(resolve(ours.api, "country", "US"))["label"] == "By SQL"
    run_sql("DELETE FROM lu_v3_country WHERE id = %s", row.pk)
    assert labels(ours.api)["US"] == "United States"


def test_every_way_of_writing_a_global_row_shows(few, ours):
    assert labels(ours.api)["US"] == "United States"
    row = change_global(Country, "US", name_override="Saved")
    assert labels(ours.api)["US"] == "Saved"
    with operator_scope():
        row.name_override = "In bulk"
        Country.objects.bulk_update([row], ["name_override"])
        assert labels(ours.api)["US"] == "In bulk"
        Country.objects.filter(pk=row.pk).update(name_override="Updated")
        assert labels(ours.api)["US"] == "Updated"
        Country.objects.create(group="XK", name="Kosovo")
        assert labels(ours.api)["XK"] == "Kosovo"
        row.delete()
        assert "US" not in labels(ours.api)
    run_sql("UPDATE lu_v3_country SET name_override = 'By SQL' WHERE group_key = 'ca'")
    seed(Country)
    assert (labels(ours.api)["US"], labels(ours.api)["CA"]) == ("United States", "By SQL")


def test_override_that_came_and_went_during_a_request_is_not_kept(few, ours, theirs, monkeypatch):
    rank = lists.rank

    def rank_with_a_passing_override(*arguments):
        row = Country.objects.create(group="US", name_override="Passing")
        ranking = rank(*arguments)
        row.delete()
        return ranking

    with monkeypatch.context() as patched:
        patched.setattr(lists, "rank", rank_with_a_passing_override)
        assert labels(ours.api)["US"] == "Passing"

    assert labels(ours.api)["US"] == labels(theirs.api)["US"] == "United States"


def test_cache_drops_what_was_used_longest_ago():
    cache = SizedCache(capacity=10)
    for key in "abc":
        cache.put(key, key.upper(), 3)
    cache.get("a")

    cache.put("d", "D", 3)
    cache.put("huge", "HUGE", 11)

    assert [cache.get(key) for key in ("a", "b", "c", "d", "huge")] == ["A", None, "C", "D", None]


@pytest.mark.django_db(transaction=True)
def test_change_shows_at_once_in_every_server_process(few, ours, theirs, serve):
    # The first has the test run's Redis, if there is one. The second's is down.
    servers = [serve(), serve(REDIS_URL=f"redis://127.0.0.1:{free_port()}/0")]
    first, second = (ours.api.on(server) for server in servers)
    site = ours.one("site")

    def seen():
        [one, other] = [labels(api, site_id=site.pk) for api in (first, second)]
        assert one == other
        return one

    assert seen()["US"] == "United States"
    replies = at_once(4, lambda n: (first, second)[n % 2].post("lu_country", {"group": "US"}))
    assert sorted(reply.status_code for reply in replies) == [200, 409, 409, 409]
    url = f"lu_country/{listed(first, 'country')['US']['id']}"
    for number, writer in enumerate([first, second] * 3):
        data(writer.patch(url, {"name_override": f"Home {number}"}))
        assert seen()["US"] == f"Home {number}"
        assert labels(theirs.api.on(servers[0]))["US"] == "United States"
    change_global(Country, "CA", name_override="North")
    assert seen()["CA"] == "North"
    data(second.patch(f"site/{site.pk}", {"cfg_json": {"lookup_policy": {"country": ["US"]}}}))
    assert seen() == {"US": "Home 5"}
    data(first.delete(url))
    assert seen() == {"US": "United States"}
