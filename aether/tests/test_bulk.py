import pytest

from aether.tenancy.ids import new_id
from tests.support.api import blamed, data, refusal
from tests.support.processes import at_once
from tests.support.tenants import everything_stored, logged_in


def test_every_error_is_reported_with_its_position_and_nothing_is_written(ours):
    kept, doomed = ours.make("site_domain"), ours.make("site_domain")
    good = ours.payload("site_domain")
    body = {
        "create": [good, {"fqdn": 7}, good, "x"],
        "update": [{"id": kept.pk, "sort": 1}, {"sort": 1}, {"site_domain_id": kept.pk, "hue": 1}],
        "delete": [doomed.pk, new_id(), 7],
    }
    api = ours.api
    before = everything_stored()

    assert blamed(api.post("site_domain/bulk", body)) == [
        *("create.1.site_id", "create.1.fqdn", "create.2.fqdn", "create.3.body"),
        *("update.1.id", "update.2.hue", "delete.1", "delete.2.id"),
    ]
    assert everything_stored() == before


def test_each_part_takes_its_own_capability(ours):
    api = ours.key(capabilities=["event.write"])
    body = {"create": [{"name": "x"}, {}], "delete": [ours.make("event").pk]}

    assert "event.delete" in refusal(api.post("event/bulk", body), 403)
    assert len(ours.all("event")) == 1


def test_members_records_all_go_to_their_one_new_person(ours):
    member = logged_in(ours.browser, ours.make("user"))

    created = data(member.post("journal/bulk", {"create": [{"name": "a"}, {"name": "b"}]}))[
        "create"
    ]

    assert {journal["person_id"] for journal in created} == {ours.fresh(member.user).person_id}


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ([], "body"),
        ({"upsert": []}, "upsert"),
        ({"create": {}}, "create"),
        ({"create": [{"name": "\0"}]}, "create.0.name"),
    ],
)
def test_malformed_body_is_named(body, field, ours):
    assert blamed(ours.api.post("event/bulk", body)) == [field]


def test_limit_is_1000_records(ours):
    body = {"create": [{"name": "x"}] * 1000}

    assert "1,000" in refusal(ours.api.post("event/bulk", {**body, "delete": [new_id()]}), 400)
    created = data(ours.api.post("event/bulk", body, return_obj="false"))["create"]
    assert {record["obj_id"] for record in created} == {event.pk for event in ours.all("event")}


def test_bulk_updates_that_deadlock_are_retried(mariadb, serve, ours):
    api = ours.api.on(serve("--workers", "2", "--no-worker"))
    events = ours.make_many("event", 30)

    def update(number):
        changes = [{"id": event.pk, "sort": number} for event in events[:: 1 if number % 2 else -1]]
        return api.post("event/bulk", {"update": changes}).status_code

    assert at_once(2, update) == [200, 200]
    assert len({event.sort for event in ours.all("event")}) == 1
