import pytest
from django.contrib.admin.models import LogEntry

from aether.tenancy.references import record_models
from tests.console.registered import listed, suggestions
from tests.support.console import Console, admin_url, change_url, form_errors, form_values

SECRET = "dear-diary"


@pytest.fixture
def console(ours):
    return Console(ours, superuser=True)


def with_text_everywhere(ours, name, **values):
    fields = ours.one(name)._meta.concrete_fields
    kinds = ("CharField", "TextField", "JSONField")
    text = {f.name: SECRET for f in fields if f.editable and f.get_internal_type() in kinds}
    return ours.make(name, **text, **values)


def pages_about(record):
    views = ("change", "history", "delete")
    return [admin_url(record), *(admin_url(record, view, record.pk) for view in views)]


@pytest.mark.parametrize("name", ["journal", "journal_entry"])
def test_journal_text_is_never_shown_searched_or_changed(ours, console, name):
    record = with_text_everywhere(ours, name)
    (entry,) = ours.all("audit_entry", obj_id=record.pk)

    for url in (*pages_about(record), change_url(entry)):
        page = console.get(url)
        assert (page.status_code, SECRET in page.text) == (200, False), url
    assert listed(console, name, q=SECRET) == suggestions(console, name, SECRET) == []
    forged = {"name": "x", "notes": "x", "person": ours.one("person").pk}
    console.submit(change_url(record), **forged, journal=ours.make("journal").pk)
    assert ours.fresh(record).column_values() == record.column_values()


@pytest.mark.parametrize(
    ("name", "probe"),
    [
        ("journal", "name__startswith"),
        ("journal_entry", "content__contains"),
        ("journal_entry", "journal__name__startswith"),
        ("user", "password__startswith"),
        ("account_cfg", "novi_api_key__gt"),
    ],
)
def test_url_cannot_filter_by_a_column_that_is_not_shown(console, name, probe):
    assert console.get(admin_url(name), {probe: "a"}).status_code == 400


def test_user_cannot_be_made_the_owner_of_somebody_elses_journals(ours, console):
    writer = ours.make("person")
    ours.make("journal", person_id=writer.pk)

    response = console.submit(change_url(ours.make("user")), person=writer.pk)

    assert "has journals" in form_errors(response)["person"]


@pytest.mark.parametrize("private", ["journal", "journal_entry"])
@pytest.mark.parametrize("name", [name for name, model in record_models().items() if model.pointer])
def test_nothing_can_be_attached_to_a_journal(ours, console, name, private):
    record, target = ours.one(name), ours.one(private)
    _, type_field, id_field = record.pointer

    for url in admin_url(name, "add"), change_url(record):
        console.post(
            url, {**form_values(console.get(url)), type_field: private, id_field: target.pk}
        )

    assert ours.all(name, **{type_field: private}) == []


def test_form_says_that_a_journal_is_no_choice(ours, console):
    to_journal = {"for_type": "journal", "for_id": ours.one("journal").pk}

    response = console.submit(change_url(ours.one("data_store")), **to_journal)

    assert "for_type" in form_errors(response)


def assert_trail_is_silent(ours, console, record):
    entries = ours.all("audit_entry", obj_id=record.pk)
    assert {SECRET in console.get(change_url(entry)).text for entry in entries} == {False}


def test_journal_file_appears_nowhere(ours, console):
    file = ours.make("hosted_file", filename=f"{SECRET}.pdf", status="failed")
    attached = ours.make("event_file", hosted_file_id=file.pk, filename=SECRET)
    item = ours.make("archive_content", hosted_file_id=file.pk)
    to_journal = {"link_to_type": "journal", "link_to_id": ours.one("journal").pk}
    link = ours.make("hosted_file_link", hosted_file_id=file.pk, **to_journal)

    for record in file, attached, link:
        offered = listed(console, record.obj_type) + suggestions(console, record.obj_type)
        assert record.pk not in offered
        assert console.get(change_url(record)).status_code == 302
        assert_trail_is_silent(ours, console, record)
    filtered = f"{admin_url('event_file')}?hosted_file__id__exact={file.pk}"
    for url in ("/admin/", filtered, *pages_about(item)):
        assert SECRET not in console.get(url).text, url
    refused = console.submit(change_url(ours.make("archive_content")), hosted_file=file.pk)
    assert "hosted_file" in form_errors(refused)
    assert SECRET not in refused.text
    console.submit(change_url(item), name="Renamed")
    assert (ours.fresh(item).name, ours.fresh(item).hosted_file_id) == ("Renamed", file.pk)

    with ours.scope():
        ours.fresh(file).delete()
    for record in file, attached:
        assert_trail_is_silent(ours, console, record)


def test_djangos_own_log_which_has_no_account_stays_empty(ours, console):
    console.submit(admin_url("event", "add"), name="Retreat")
    (event,) = ours.all("event")
    console.submit(change_url(event), name="Renamed")
    console.submit(admin_url(event, "delete", event.pk))

    assert len(ours.all("audit_entry", obj_id=event.pk)) == 3
    assert not LogEntry.objects.exists()
