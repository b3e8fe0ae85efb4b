import pytest

from tests.support.api import blamed, data, refusal
from tests.support.media import FILES, link, upload

pytestmark = pytest.mark.usefixtures("disk")


def stored(tenant, record):
    return [(file.hide, file.enable) for file in tenant.all("hosted_file", pk=record["id"])]


@pytest.mark.parametrize(
    ("options", "left"),
    [
        ({}, [(False, True)]),
        ({"method": "delete"}, [(False, True)]),
        ({"rm_orphan": "true"}, [(True, True)]),
        ({"rm_orphan": "True", "method": "disable"}, [(False, False)]),
        ({"rm_orphan": "1", "method": "delete"}, []),
    ],
)
def test_link_goes_and_the_orphan_only_when_asked(ours, options, left):
    event = ours.one("event")
    record = upload(ours.api, to=event)

    response = ours.api.delete(f"{FILES}/{record['id']}", **link(event), **options)

    assert data(response) is True
    assert response.json()["meta"]["file_removed"] == ("rm_orphan" in options)
    assert (ours.all("hosted_file_link"), stored(ours, record)) == ([], left)


@pytest.mark.parametrize("user", ["hosted_file_link", "event_file", "archive_content"])
def test_file_that_something_else_refers_to_stays(ours, user):
    event = ours.one("event")
    record = upload(ours.api, to=event)
    other = ours.make(user, hosted_file_id=record["id"])

    data(ours.api.delete(f"{FILES}/{record['id']}", **link(event), rm_orphan=True, method="delete"))

    assert stored(ours, record) == [(False, True)]
    assert ours.fresh(other).hosted_file_id == record["id"]


def test_bad_removal_changes_nothing(ours, theirs):
    event = ours.one("event")
    record = upload(ours.api, to=event)
    path = f"{FILES}/{record['id']}"

    assert "not linked" in refusal(ours.api.delete(path, **link(ours.make("event"))), 404)
    refusal(ours.api.delete(path, **link(theirs.one("event"))), 403)
    refusal(theirs.api.delete(path, **link(event)), 403)
    assert blamed(ours.api.delete(path, link_to_id=event.pk)) == ["link_to_type"]
    assert blamed(ours.api.delete(path, **link(event), method="shred")) == ["method"]
    assert (len(ours.all("hosted_file_link")), stored(ours, record)) == (1, [(False, True)])
