import pytest

from tests.support.console import Console, change_url, form_errors, form_values

LEAD = "event_exhibit_tracking"
QUESTIONS = [
    {"code": "size", "question": "Which size?"},
    {"code": "uses", "question": "What for?", "type": "choices", "choices": ["Home", "Work"]},
]


def test_venue_and_contacts_keep_what_their_fields_do_not_show(ours):
    venue = {"city": "Chicago", "country": "US", "geo": [41.9, -87.6], "floor": "3"}
    contacts = [{"full_name": "Gone", "id": 1}, {"full_name": "Ana", "id": 2}]
    event = ours.make("event", location_address_json=venue, contact_li_json=contacts)
    typed = {
        "location_address_json.name": "Navy Pier",
        "location_address_json.country": "",
        "contact_li_json.0.full_name": "",
        "contact_li_json.1.phone": "555",
        "contact_li_json.3.email": "desk@example.org",
        "contact_li_json.1.id": "forged",
    }

    assert Console(ours).submit(change_url(event), **typed).status_code == 302

    event = ours.fresh(event)
    del venue["country"]
    assert event.location_address_json == {**venue, "name": "Navy Pier"}
    assert event.contact_li_json == [{**contacts[1], "phone": "555"}, {"email": "desk@example.org"}]


def test_a_shape_that_the_fields_cannot_hold_is_left_as_it_is(ours):
    event = ours.make("event", location_address_json="Navy Pier", contact_li_json={"a": 1})

    Console(ours).submit(change_url(event), name="Renamed")

    event = ours.fresh(event)
    assert (event.location_address_json, event.contact_li_json) == ("Navy Pier", {"a": 1})


def test_refused_form_keeps_the_typed_parts(ours):
    typed = {"location_address_json.city": '<b>"Chicago', "contact_li_json.0.role": "a\0b"}

    response = Console(ours).submit(change_url(ours.one("event")), **typed)

    assert list(form_errors(response)) == ["contact_li_json"]
    assert form_values(response)["location_address_json.city"] == '<b>"Chicago'


def test_readers_get_words(ours):
    event = ours.make("event", location_address_json={"city": "<Chicago>"})

    assert "City: &lt;Chicago&gt;" in Console(ours, group="Read only").get(change_url(event)).text


@pytest.mark.parametrize(
    ("stored", "saved"),
    [
        (None, {"size": "L", "uses": ["Home", "Work"]}),
        (
            {"size": {"response": "M", "by": "app"}, "other": [1]},
            {"size": {"response": "L", "by": "app"}, "other": [1], "uses": ["Home", "Work"]},
        ),
        (
            [{"code": "size", "response": "M", "by": "app"}],
            [
                {"code": "size", "response": "L", "by": "app"},
                {"code": "uses", "response": ["Home", "Work"]},
            ],
        ),
    ],
)
def test_a_leads_answers_keep_their_shape(ours, stored, saved):
    exhibit = ours.make("event_exhibit", leads_custom_questions_json=QUESTIONS)
    lead, console = (
        ours.make(LEAD, event_exhibit_id=exhibit.pk, responses_json=stored),
        Console(ours),
    )
    typed = {"responses_json.size": "L", "responses_json.uses": "Home; Work"}

    assert "Which size?" in console.get(change_url(lead)).text
    console.submit(change_url(lead), **typed)

    assert ours.fresh(lead).responses_json == saved
