from tests.support.api import blamed, data, refusal
from tests.support.tenants import platform_api

URL = "/v3/data_store/code/welcome"


def test_objects_row_comes_before_the_accounts(ours, theirs):
    event, other_event = ours.make("event"), ours.make("event")
    theirs.make("data_store", code="welcome", text="theirs")
    refusal(ours.api.get(URL), 404)

    ours.make("data_store", code="welcome", text="event's", for_type="event", for_id=event.pk)
    refusal(ours.api.get(URL), 404)
    ours.make("data_store", code="welcome", text="account's")
    ours.make("data_store", code="welcome", text="disabled", enable=False)

    assert data(ours.api.get(URL, for_type="event", for_id=event.pk))["text"] == "event's"
    assert data(ours.api.get(URL, for_type="event", for_id=other_event.pk))["text"] == "account's"
    assert data(ours.api.get(URL, for_type="", for_id=""))["text"] == "account's"


def test_it_needs_a_context_and_a_whole_pointer(ours, theirs):
    refusal(platform_api().get(URL), 403)
    refusal(ours.api.get(URL, for_type="event", for_id=theirs.one("event").pk), 403)
    assert blamed(ours.api.get(URL, for_type="event")) == ["for_id"]


def test_limit_over_one_gives_a_list_with_the_objects_row_first(ours):
    event = ours.make("event")
    of_event = {"for_type": "event", "for_id": event.pk}
    assert data(ours.api.get(URL, limit=2)) == []
    ours.make("data_store", code="welcome", text="event's", **of_event)
    for text in ("older", "newer"):
        ours.make("data_store", code="welcome", text=text)

    def texts(limit):
        return [row["text"] for row in data(ours.api.get(URL, limit=limit, **of_event))]

    assert (texts(2), texts(99)) == (["event's", "newer"], ["event's", "newer", "older"])
    assert data(ours.api.get(URL, limit=1, **of_event))["text"] == "event's"
    assert blamed(ours.api.get(URL, limit=0)) == ["limit"]
