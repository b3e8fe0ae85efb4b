from django.contrib import admin
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from aether.console.base import ConsoleAdmin
from aether.declarations.resources import registry
from aether.tenancy.references import foreign_keys
from tests.console.registered import (
    ADDED,
    ADMINS,
    ALL,
    DELETED,
    NOT_ADDED,
    each,
    listed,
    record_of,
    suggestions,
    typed_values,
    url_of,
)
from tests.support.console import Console, form_errors
from tests.support.tenants import everything_stored


def test_every_type_has_an_admin_built_on_the_base():
    assert set(registry) <= set(ADMINS)
    assert [a for a in admin.site._registry.values() if not isinstance(a, ConsoleAdmin)] == []
    assert admin.site.check(None) == []


@each(ALL)
def test_staff_list_find_change_and_delete_their_own(name, ours):
    record, console = record_of(ours, name), Console(ours)
    change = url_of(name, "change", record.pk)

    assert listed(console, name, q=record.pk)[-1] == record.pk
    assert record.pk in suggestions(console, name)
    form = console.open_form(change)
    if name == "audit_entry":
        assert console.send(change, form).status_code == 403
        return
    saved = console.send(change, form, enable=False, name="Renamed")
    assert saved.status_code == 302, form_errors(saved)
    (entry,) = ours.all("audit_entry", obj_id=record.pk, source="console")
    assert entry.actor == f"staff:{console.staff.username}"
    assert entry.changes_json.keys() <= {"enable", "name"}  # untouched fields stay as they were
    assert entry.actor in console.get(url_of(name, "history", record.pk)).text

    delete = url_of(name, "delete", record.pk)
    if name in DELETED:
        assert console.submit(delete).status_code == 302
        assert ours.fresh(record) is None
        assert ours.all("audit_entry", obj_id=record.pk, action="delete")
    else:
        assert console.post(delete, {"post": "yes"}).status_code == 403


@each(ADDED)
def test_add_form_saves_here_and_refuses_references_to_another_account(name, ours, theirs):
    console, add, model = Console(ours), url_of(name, "add"), ADMINS[name].model
    form = {**console.open_form(add), **typed_values(ours, name), "account": theirs.id}
    forgeries = {
        key.name: {key.name: theirs.one(key.related_model.obj_type).pk}
        for key in foreign_keys(model)
        if key.editable
    }
    if (pointer := model.pointer) and pointer.id_field in form:
        named = {pointer.type_field: "event", pointer.id_field: theirs.one("event").pk}
        forgeries[pointer.id_field] = named
    before = everything_stored()

    forged = {field: value for values in forgeries.values() for field, value in values.items()}
    if forged:
        assert form_errors(console.send(add, form, **forged)).keys() >= forgeries.keys()
        assert everything_stored() == before
    saved = console.send(add, form)

    assert saved.status_code == 302, form_errors(saved)
    (entry,) = ours.all("audit_entry", subject_type=name, action="create", source="console")
    assert ours.all(name, pk=entry.obj_id)


def test_types_made_elsewhere_have_no_add_form(ours):
    console = Console(ours)

    assert {console.get(url_of(name, "add")).status_code for name in NOT_ADDED} == {403}


@each(ALL)
def test_staff_of_another_account_get_nothing(name, ours, theirs):
    record, console = record_of(theirs, name), Console(ours, theirs)
    before = everything_stored()

    assert listed(console, name, q=record.pk) == []
    assert record.pk not in suggestions(console, name)
    # Every route that takes a record's ID, those that apps add included.
    routes = [p.name for p in ADMINS[name].urls if p.name and p.pattern.regex.groups == 1]
    assert len(routes) >= 3
    for route in routes:
        url = reverse(f"admin:{route}", args=[record.pk])
        for answer in console.get(url), console.post(url, {"post": "yes", "name": "Taken"}):
            assert answer.status_code in (302, 403, 404, 405), url
    selection = {"action": "delete_selected", "_selected_action": record.pk, "post": "yes"}
    console.post(url_of(name), selection)
    assert everything_stored() == before


@each([name for name in ALL if name not in ("account", "account_cfg")])
def test_list_takes_the_same_queries_for_more_rows(name, ours):
    console, counts = Console(ours), []
    for _ in range(2):
        for _ in range(2):
            ours.key() if name == "api_key" else ours.make(name)
        with CaptureQueriesContext(connection) as queries:
            assert listed(console, name)
        counts.append(len(queries))

    assert counts[0] == counts[1] < 20


def test_read_only_staff_see_every_type_and_change_none(ours):
    records = {name: record_of(ours, name) for name in ALL}
    console = Console(ours, group="Read only")
    before = everything_stored()

    for name, record in records.items():
        assert console.get(url_of(name, "change", record.pk)).status_code == 200, name
        for view in ("add",), ("change", record.pk), ("delete", record.pk):
            assert console.post(url_of(name, *view), {"post": "yes"}).status_code == 403, view
    assert everything_stored() == before
