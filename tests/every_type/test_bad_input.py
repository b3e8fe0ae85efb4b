"""Bad input is a 400 that names the field, and writes nothing."""

import json

from aether.declarations.columns import Kind
from aether.declarations.resources import registry
from tests.every_type.types import CREATED, UPDATED, each
from tests.support.api import blamed
from tests.support.tenants import everything_stored

# As JSON text, since some cannot be written any other way.
NEVER_VALID = ['"a\\u0000b"', '"\\ud800"', "NaN", "1e999", "9" * 30, "[" * 40 + "]" * 40]
WRONG_FOR = {
    Kind.ID: ["7", '"short"', '"has spaces in it!"', "[]"],
    Kind.TEXT: ["7", "true", '["x"]', "{}"],
    Kind.FLAG: ['"maybe"', "2", "[]", "{}"],
    Kind.INTEGER: ['"seven"', "1.5", "true", "[]", str(2**63)],
    Kind.MOMENT: ['"soon"', "7", '"2026-02-30T00:00:00"', '"0001-01-01T00:00:00+14:00"', "{}"],
    Kind.JSON: [
        '"{broken"',
        '"NaN"',
        '"{\\"a\\": \\"\\\\ud800\\"}"',
        json.dumps("[" * 30 + "]" * 30),
    ],
}


def bad_values(obj_type):
    for column in registry[obj_type].columns.values():
        if not column.read_only:
            limit = column.kind is Kind.TEXT and column.field.max_length
            overlong = [json.dumps("x" * (limit + 1))] if limit else []
            blank = ["null", '""', '"  "'] if column.required else []
            for text in (*WRONG_FOR[column.kind], *overlong, *blank):
                yield column.name, text
    for text in NEVER_VALID:
        yield from (("notes", text), ("data_json", text))


def body_with(payload, name, text):
    return json.dumps({**payload, name: "@"}).replace('"@"', text).encode()


@each(CREATED)
def test_bad_value_in_a_create_is_named(obj_type, ours):
    api, payload = ours.api, ours.payload(obj_type)
    before = everything_stored()

    for name, text in bad_values(obj_type):
        assert blamed(api.post(obj_type, body_with(payload, name, text))) == [name], text
    assert everything_stored() == before


@each(UPDATED)
def test_bad_value_in_an_update_is_named(obj_type, ours):
    api, url = ours.api, f"{obj_type}/{ours.one(obj_type).pk}"
    before = everything_stored()

    for name, text in dict(bad_values(obj_type)).items():
        assert blamed(api.patch(url, body_with({"priority": True}, name, text))) == [name], text
    assert everything_stored() == before


@each(CREATED)
def test_text_of_the_longest_allowed_length_is_kept_whole(obj_type, ours):
    plain = [
        column
        for column in registry[obj_type].columns.values()
        if column.kind is Kind.TEXT and not column.read_only and not column.write_only
        if column.name in ("name", "title", "given_name", "family_name", "code", "filename")
    ]
    longest = {column.name: "😀" * column.field.max_length for column in plain}

    created = ours.api.post(obj_type, ours.payload(obj_type, **longest, notes="é" * 70_000))

    assert created.json()["data"] == {**created.json()["data"], **longest, "notes": "é" * 70_000}
