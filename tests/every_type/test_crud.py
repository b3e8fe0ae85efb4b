import json

import pytest
from django.apps import apps
from django.db import connection
from django.test.utils import CaptureQueriesContext

from aether.declarations.resources import registry
from aether.discovery import app_modules
from aether.json_encoding import to_json
from aether.tenancy.managers import ScopedManager
from aether.tenancy.models import Record, TenantModel
from aether.tenancy.prepared import load_instance
from tests.every_type.types import ALL, CREATED, DELETED, MANY, NESTINGS, UPDATED, each
from tests.support.api import blamed, data, ids, refusal, where
from tests.support.tenants import everything_stored, samples


def test_no_model_is_left_out_of_this_suite(settings):
    own_apps = {"aether", *settings.AETHER_APPS}
    models = [model for model in apps.get_models() if model._meta.app_label in own_apps]
    tenant_models = [model for model in models if issubclass(model, TenantModel)]
    types = {model.obj_type for model in tenant_models if issubclass(model, Record)}

    assert types == set(registry) == set(samples())
    # Each app says why its other tables are safe, beside its samples.
    excused = {
        name for module in app_modules("tests.samples") for name in getattr(module, "NOT_TYPES", ())
    }
    assert {model.__name__ for model in models if not issubclass(model, Record)} == excused
    for model in tenant_models:
        assert isinstance(model._default_manager, ScopedManager)
        assert isinstance(model._base_manager, ScopedManager)


@each(CREATED)
def test_created_record_is_returned_and_can_be_read(obj_type, ours):
    payload = ours.payload(obj_type, notes="Größe 😀", cfg_json='{"a": [1, null]}')

    created = data(ours.api.post(f"{obj_type}/", payload))

    assert created == data(ours.api.get(f"{obj_type}/{created['id']}"))
    assert created == {**created, **payload, "cfg_json": {"a": [1, None]}}
    assert created["id"] == created[f"{obj_type}_id"] == created[f"{obj_type}_id_random"]
    assert created["account_id"] == created["account_id_random"] == ours.id
    assert (created["enable"], created["hide"]) == (True, False)
    assert created["created_on"].endswith("Z")


@each(ALL)
def test_prepared_read_equals_the_plain_orm(obj_type, ours):
    record = ours.change(ours.one(obj_type), priority=True, sort=-3, data_json={"é": [1.5, True]})
    columns = registry[obj_type].full_layout.columns

    shown = data(ours.api.get(f"{obj_type}/{record.pk}"))

    with ours.scope():
        plain = type(record).objects.values_list(*[c.expression for c in columns]).get(pk=record.pk)
    for column, value in zip(columns, plain, strict=True):
        value = column.present(value) if column.present and value is not None else value
        assert json.dumps(shown[column.name]) == json.dumps(json.loads(to_json(value))), column.name


@each(ALL)
def test_prepared_load_equals_the_plain_orm(obj_type, ours, theirs):
    record = ours.change(ours.one(obj_type), priority=True, data_json={"é": [1.5, True]})

    with ours.scope():
        loaded = load_instance(type(record), record.pk)
    with theirs.scope():
        assert load_instance(type(record), record.pk) is None

    assert repr(loaded.column_values()) == repr(ours.fresh(record).column_values())


@each(UPDATED)
def test_update_changes_only_the_fields_sent(obj_type, ours):
    url = f"{obj_type}/{ours.one(obj_type).pk}"
    before = data(ours.api.get(url))

    after = data(ours.api.patch(url, {"notes": "changed", "sort": 4}))

    assert after == {**before, "notes": "changed", "sort": 4, "updated_on": after["updated_on"]}
    assert after["updated_on"] != before["updated_on"]
    assert data(ours.api.get(url)) == after


@each(UPDATED)
def test_fetched_record_can_be_sent_back_whole(obj_type, ours):
    url = f"{obj_type}/{ours.change(ours.one(obj_type), data_json='just text').pk}"
    fetched = data(ours.api.get(url))

    assert data(ours.api.patch(url, fetched)) == fetched


@each(DELETED)
def test_record_can_be_hidden_disabled_and_deleted(obj_type, ours):
    record = ours.make(obj_type)
    url = f"{obj_type}/{record.pk}"

    assert data(ours.api.delete(url, method="hide")) is True
    assert record.pk not in ids(ours.api.get(obj_type))
    assert ids(ours.api.get(obj_type, hidden="hidden")) == [record.pk]
    assert data(ours.api.delete(url, method="disable")) is True
    assert ids(ours.api.get(obj_type, hidden="all", enabled="not_enabled")) == [record.pk]
    assert data(ours.api.delete(url)) is True
    refusal(ours.api.get(url), 404)


@each(MANY)
def test_list_and_search_find_and_order_records(obj_type, ours):
    first, second, third = (ours.make(obj_type, sort=n, notes="mine") for n in (2, 3, 1))
    mine = where("notes", "eq", "MINE")

    assert ids(ours.api.get(obj_type, notes="mine")) == [first.pk, second.pk, third.pk]
    assert ids(ours.api.get(obj_type, sort__gte=2, order_by_li='{"sort":"DESC"}')) == [
        second.pk,
        first.pk,
    ]
    assert ids(ours.api.search(obj_type, mine, where("sort", "lt", 2))) == [third.pk]


@each(ALL)
def test_q_looks_through_the_declared_fields(obj_type, ours):
    record = ours.one(obj_type)
    if obj_type == "account_cfg":
        ours.change(record, from_name="Front desk")
    shown = data(ours.api.get(f"{obj_type}/{record.pk}"))
    text = next(filter(None, (shown[name] for name in registry[obj_type].search_fields)))

    assert record.pk in ids(ours.api.post(f"{obj_type}/search", {"q": text.upper()}))
    assert ids(ours.api.post(f"{obj_type}/search", {"q": f"{text} zzzz"})) == []


@each(ALL)
def test_every_field_in_the_schema_can_be_searched_and_sorted_as_it_says(obj_type, ours):
    record = ours.one(obj_type)
    shown = data(ours.api.get(f"{obj_type}/{record.pk}"))
    fields = [f for f in data(ours.api.get(f"{obj_type}/schema"))["fields"] if f["searchable"]]
    scalars = [field["name"] for field in fields if field["type"] != "json"]
    conditions = [
        where(name, "is_null") if shown[name] is None else where(name, "eq", shown[name])
        for name in scalars
    ]
    order = json.dumps(dict.fromkeys(scalars, "DESC"))

    assert ids(ours.api.search(obj_type, *conditions, order_by_li=order)) == [record.pk]


@pytest.mark.parametrize(("parent_type", "obj_type"), NESTINGS)
def test_nested_routes_do_all_six_things(parent_type, obj_type, ours):
    parent = ours.one(parent_type)
    base = f"{parent_type}/{parent.pk}/{obj_type}"
    payload = ours.payload(obj_type)
    payload.pop(f"{parent_type}_id", None)

    created = data(ours.api.post(base, payload))

    assert created[f"{parent_type}_id"] == parent.pk
    assert created["id"] in ids(ours.api.get(f"{base}/"))
    assert created["id"] in ids(ours.api.post(f"{base}/search", {}))
    assert created["id"] in ids(
        ours.api.get(obj_type, for_obj_type=parent_type, for_obj_id=parent.pk)
    )
    assert data(ours.api.get(f"{base}/{created['id']}")) == created
    assert data(ours.api.patch(f"{base}/{created['id']}", {"sort": 7}))["sort"] == 7
    assert data(ours.api.delete(f"{base}/{created['id']}")) is True


@pytest.mark.parametrize(("parent_type", "obj_type"), [n for n in NESTINGS if n[0] != "account"])
def test_child_is_not_found_under_another_parent(parent_type, obj_type, ours):
    child = ours.one(obj_type)
    base = f"{parent_type}/{ours.make(parent_type).pk}/{obj_type}"

    assert ids(ours.api.get(base)) == []
    refusal(ours.api.get(f"{base}/{child.pk}"), 404)
    refusal(ours.api.patch(f"{base}/{child.pk}", {"sort": 1}), 404)
    refusal(ours.api.delete(f"{base}/{child.pk}"), 404)


@each(CREATED)
def test_validate_checks_without_saving(obj_type, ours):
    api, payload = ours.api, ours.payload(obj_type)
    required = [f["name"] for f in data(api.get(f"{obj_type}/schema"))["fields"] if f["required"]]
    before = everything_stored()

    assert data(api.post(f"{obj_type}/validate", payload)) is True
    assert blamed(api.post(f"{obj_type}/validate", {"sort": "x"})) == [*required, "sort"]
    assert everything_stored() == before


@each(MANY)
def test_list_takes_as_many_queries_for_100_rows_as_for_1(obj_type, ours):
    def queries(expected_rows):
        with CaptureQueriesContext(connection) as captured:
            listed = ours.api.get(obj_type, notes="counted", inc_hosted_file="true")
        assert len(data(listed)) == expected_rows
        return len(captured)

    ours.make(obj_type, notes="counted")
    queries(1)  # a key's first use is noted
    for_one = queries(1)
    ours.make_many(obj_type, 99, notes="counted")

    assert queries(100) == for_one <= 3
