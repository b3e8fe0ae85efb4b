"""A page is made column by column, and must equal its records read one at a time."""

import random

import pytest

from aether.db.conditions import equal
from aether.declarations.resources import registry
from aether.operations import rows
from tests.support.api import data

CHOICES = {
    "given_name": [None, "", "Ada", "ada"],
    "allow_tracking": [None, False, True],
    "sort": [None, 0, 1],
    "data_json": [None, {}, {"seats": [1]}],
}


@pytest.mark.parametrize("seed", range(8))
def test_page_equals_its_records(ours, seed):
    chance, event, api = random.Random(seed), ours.make("event"), ours.api
    usual = {name: chance.choice(values) for name, values in CHOICES.items()}
    for _ in range(5):
        odd = {name: chance.choice(each) for name, each in CHOICES.items() if chance.random() < 0.2}
        ours.make("event_badge", event_id=event.pk, event_person_id=None, **usual | odd)

    page = data(api.get(f"event/{event.pk}/event_badge"))

    assert len(page) == 5
    assert page == [data(api.get(f"event_badge/{row['id']}")) for row in page]


def test_records_of_a_page_share_no_json(ours):
    for _ in range(2):
        ours.make("event", name="Twin", data_json={"seats": [1]})
    with ours.scope():
        first, second = rows.select(registry["event"].masked_layout, equal("name", "Twin"), limit=9)

    first["data_json"]["seats"].append(2)

    assert second["data_json"] == {"seats": [1]}
