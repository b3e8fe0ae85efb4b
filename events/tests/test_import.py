"""The import's routes and command, and what they store."""

import pytest
from django.core.management import CommandError
from django.db import connection
from django.test.utils import CaptureQueriesContext

from events.registrants.importing import import_registrants
from events.tests.importing import (
    LAYOUTS,
    as_csv,
    as_form,
    counts,
    import_url,
    imported,
    many,
    read,
    send,
)
from tests.support.api import blamed, data, refusal
from tests.support.commands import command
from tests.support.processes import at_once
from tests.support.tenants import bypass_api, everything_stored

ZOOM = LAYOUTS["zoom_events"].read_bytes()


def stored(tenant, email="jose@example.org"):
    [person] = tenant.all("event_person", external_id=email)
    [profile] = tenant.all("event_person_profile", event_person=person)
    [badge] = tenant.all("event_badge", event_person=person)
    return person, profile, badge


@pytest.mark.parametrize(
    "route", ["/event/{}/badge/import/zoom_csv", "/v3/action/event/{}/import_registrants/"]
)
def test_row_becomes_a_person_a_profile_and_a_badge(route, ours):
    event = ours.one("event")
    ours.make("event_badge_template")
    template = ours.make("event_badge_template", is_default=True)

    response = ours.api.upload(route.format(event.pk), as_form(ZOOM))

    assert data(response)[0] == {
        "event_id": event.pk,
        "event_id_random": event.pk,
        "external_id": "jose@example.org",
        "given_name": "José",
        "family_name": "Example",
        "email": "jose@example.org",
    }
    assert counts(response.json()["meta"]) == (3, 0, 0)
    person, profile, badge = stored(ours)
    assert (person.external_registration_id, person.agree_to_tc) == ("Z-001", True)
    assert (profile.postal_code, profile.data_json["Dietary needs"]) == ("02134", "Vegan")
    assert (badge.full_name, badge.location) == ("José Example", "Boston, MA")
    assert (badge.affiliations, badge.professional_title) == ("Acme Example, Inc.", "Engineer")
    assert badge.event_badge_template_id == template.pk
    assert {
        b.given_name: (b.badge_type_code, b.allow_tracking) for b in ours.all("event_badge")
    } == {
        "José": ("attendee", True),
        "Zoë": ("sponsor", False),
        "Renée": ("attendee", None),
    }


@pytest.mark.parametrize("layout", LAYOUTS)
def test_second_import_changes_nothing(layout, ours):
    imported(ours, LAYOUTS[layout].read_bytes())
    before = everything_stored()

    assert counts(imported(ours, LAYOUTS[layout].read_bytes())) == (0, 0, 3)
    assert everything_stored() == before


def test_partial_file_erases_nothing_and_leaves_overrides_alone(ours):
    imported(ours, ZOOM)
    ours.change(stored(ours)[2], location_override="Remote", full_name_override="Pepe")

    meta = imported(
        ours,
        "Email,First name,Last name,Company,City,Marketing consent,Ticket name,Shirt\n"
        "JOSE@example.org,,Sample,,Salem,,,M",
    )

    assert counts(meta) == (0, 1, 0)
    person, profile, badge = stored(ours)
    assert (person.full_name, badge.full_name) == ("José Sample", "José Sample")
    assert (badge.location, badge.affiliations) == ("Salem, MA", "Acme Example, Inc.")
    assert (badge.allow_tracking, badge.badge_type_code) == (True, "attendee")
    assert (badge.location_override, badge.full_name_override) == ("Remote", "Pepe")
    assert (profile.data_json["Dietary needs"], profile.data_json["Shirt"]) == ("Vegan", "M")
    assert len(ours.all("event_badge")) == 3


@pytest.mark.parametrize("where", [(0,), (2,), (0, 2)], ids=["person", "badge", "both"])
def test_old_file_does_not_bring_back_withdrawn_consent(where, ours):
    imported(ours, ZOOM)
    for part in where:
        ours.change(stored(ours)[part], allow_tracking=False)

    meta = imported(ours, ZOOM)

    assert counts(meta) == (0, 0, 3)
    assert {stored(ours)[part].allow_tracking for part in where} == {False}
    [warning] = meta["warnings"]
    assert (warning["row"], "withdrawn" in warning["reason"]) == (4, True)


@pytest.mark.parametrize(
    ("answer", "name", "consent", "warnings"),
    [("Yes", "Bob Roe", None, 1), ("No", "Bob Roe", False, 1), ("Yes", "ANN M. LEE", True, 0)],
)
def test_consent_does_not_pass_to_another_name(answer, name, consent, warnings, ours):
    imported(ours, f"Email,Name,Marketing consent\njose@example.org,Ann Lee,{answer}")

    meta = imported(ours, f"Email,Name,Marketing consent\njose@example.org,{name},")

    person, _, badge = stored(ours)
    assert {person.agree_to_tc, person.allow_tracking} == {consent}
    assert {badge.agree_to_tc, badge.allow_tracking} == {consent}
    assert ['"Ann Lee"' in note["reason"] for note in meta["warnings"]] == [True] * warnings


def test_changed_answer_changes_consent(ours):
    for answer in ("Yes", "No", "Yes"):
        imported(ours, f"Email,Marketing consent\njose@example.org,{answer}")

        assert stored(ours)[2].allow_tracking is (answer == "Yes")


def test_ticket_map_wins_and_a_former_tickets_code_goes_with_it(ours):
    ours.change(ours.one("event"), mod_badges_json={"ticket_map": {"gold SPONSOR": "gold"}})

    def code_after(ticket):
        imported(ours, f"Email,Ticket name\njose@example.org,{ticket}")
        return stored(ours)[2].badge_type_code

    assert [code_after(t) for t in ("Gold Sponsor", "Sponsor", "Student")] == [
        "gold",
        "sponsor",
        None,
    ]
    ours.change(stored(ours)[2], badge_type_code="by_hand")
    assert code_after("Student") == "by_hand"
    ours.change(ours.one("event"), mod_badges_json={"ticket_map": ["gold"]})
    assert "ticket_map" in refusal(send(ours, ZOOM), 400)


def test_records_made_by_hand_are_completed_and_not_doubled(ours):
    ours.make("event_person", external_id="Ada@Example.org", given_name="Ada", allow_tracking=False)
    loose = ours.make("event_badge", external_id="bea@example.org", event_person_id=None)
    content = "Email\nada@example.org\nbea@example.org"

    assert counts(imported(ours, content, dry_run=True)) == (1, 1, 0)
    assert counts(imported(ours, content)) == (1, 1, 0)

    badge = stored(ours, "Ada@Example.org")[2]
    assert (badge.full_name, badge.allow_tracking) == ("Ada", False)
    assert stored(ours, "bea@example.org")[2] == loose


def test_guessed_name_parts_do_not_replace_known_ones(ours):
    imported(ours, "Email,First name,Last name\njose@example.org,José,Example Sample")

    assert counts(imported(ours, "Email,Name\njose@example.org,José Example Sample")) == (0, 0, 1)


def test_cancellation_after_an_import_is_pointed_out(ours):
    imported(ours, ZOOM)

    meta = imported(ours, "Email,Status\njose@example.org,cancelled\nx@example.org,cancelled")

    assert [note["row"] for note in meta["skipped"]] == [2, 3]
    assert [note["row"] for note in meta["warnings"]] == [2]


def test_same_address_in_another_event_or_account_is_another_person(ours, theirs):
    imported(theirs, ZOOM)
    data(ours.api.upload(import_url(ours.make("event")), as_form(ZOOM)))

    assert counts(imported(ours, ZOOM)) == (3, 0, 0)
    assert (len(ours.all("event_badge")), len(theirs.all("event_badge"))) == (6, 3)


def test_window_selects_data_rows(ours):
    response = send(ours, many(10), begin_at=2, end_at=5)

    assert [row["given_name"] for row in data(response)] == ["P2", "P3", "P4"]
    assert response.json()["meta"]["rows_remaining"] == 5
    assert data(send(ours, many(10), begin_at=50)) == []
    assert imported(ours, many(20_002), begin_at=19_999)["rows_remaining"] == 2


def test_large_import_saved_in_another_order_still_answers_in_the_files(ours, monkeypatch):
    monkeypatch.setattr("events.registrants.importing._MOST_IN_FILE_ORDER", 1)

    assert [row["given_name"] for row in data(send(ours, many(12)))] == [f"P{n}" for n in range(12)]
    assert len(ours.all("event_badge")) == 12


def test_detail_is_the_records_as_crud_shows_them(ours):
    for content in (ZOOM, ZOOM, "Email,Last name\njose@example.org,Changed"):
        person = data(send(ours, content, return_detail="True"))[0]
        badge = person.pop("event_badge")

        assert person == data(ours.api.get(f"event_person/{person['id']}"))
        assert badge == data(ours.api.get(f"event_badge/{badge['id']}"))


def test_dry_run_reports_the_same_and_saves_nothing(ours):
    def report(**query):
        body = send(ours, content, return_detail=1, **query).json()
        return body["meta"], [(p["full_name"], p["event_badge"]["full_name"]) for p in body["data"]]

    imported(ours, ZOOM)
    content = "Email,Last name\njose@example.org,Changed\nzoe@example.org,\nn@example.org,New\nbad,"
    before = everything_stored()

    rehearsed = report(dry_run="true")

    assert everything_stored() == before
    assert rehearsed == report()
    assert counts(rehearsed[0]) == (1, 1, 1)


def test_import_leaves_one_audit_entry(ours):
    imported(ours, "Email")
    event, before = ours.one("event"), len(ours.all("audit_entry"))

    imported(ours, ZOOM)

    [entry] = ours.all("audit_entry")[before:]
    assert (entry.action, entry.obj_id, entry.source) == ("import", event.pk, "api")
    assert entry.changes_json["created"]["after"] == 3


def test_failure_half_way_leaves_nothing(ours):
    def fail_in_the_second_batch(done):
        if done > 500:
            raise KeyboardInterrupt

    imported(ours, "Email,First name\np1@example.org,Before")
    before = everything_stored()

    with ours.scope(), pytest.raises(KeyboardInterrupt):
        import_registrants(ours.one("event"), read(many(600)), progress=fail_in_the_second_batch)

    assert everything_stored() == before


def test_writes_go_in_batches(ours):
    imported(ours, many(250))
    rows = [[*row, "Lyon" if number else "City"] for number, row in enumerate(many(500))]

    with CaptureQueriesContext(connection) as queries:
        assert counts(imported(ours, rows)) == (250, 250, 0)

    assert len(queries) < 100


@pytest.mark.django_db(transaction=True)
def test_imports_at_once_make_no_duplicates(ours):
    header, *rows = many(600)
    imported(ours, [header])  # makes the key and the event before the threads start

    metas = at_once(3, lambda n: imported(ours, [header, *(rows[::-1] if n else rows)]))

    assert sorted(map(counts, metas)) == [(0, 0, 600), (0, 0, 600), (600, 0, 0)]
    for obj_type in ("event_person", "event_person_profile", "event_badge"):
        assert len(ours.all(obj_type)) == 600


@pytest.mark.django_db(transaction=True)
def test_import_that_waits_too_long_for_another_is_told_so(ours, mariadb):
    def import_from_a_second_connection(_):
        with connection.cursor() as cursor:
            cursor.execute("SET SESSION innodb_lock_wait_timeout = 0")
        return send(ours, ZOOM)

    def while_the_first_runs(_):
        replies.extend(at_once(1, import_from_a_second_connection))

    replies = []
    imported(ours, "Email")
    with ours.scope():
        import_registrants(ours.one("event"), read(many(1)), progress=while_the_first_runs)

    assert ["still running" in refusal(reply, 409) for reply in replies] == [True]


def test_resent_upload_with_an_idempotency_key_gets_the_first_reply(ours):
    api = ours.api.with_headers(idempotency_key="once")

    first, again = send(ours, ZOOM, api), send(ours, ZOOM, api)

    assert counts(first.json()["meta"]) == counts(again.json()["meta"]) == (3, 0, 0)
    assert "different request" in refusal(send(ours, many(1), api), 400)


def test_who_may_import(ours, theirs, make_tenant):
    child = make_tenant("Child", parent=ours)
    nowhere = "/v3/action/event/AAAAAAAAAAAAAAAAAAAA/import_registrants"

    for api in (ours.key(capabilities=["event_badge.write"]), ours.member("trusted"), bypass_api()):
        assert len(data(send(ours, ZOOM, api))) == 3
    for api in (ours.key(permissions=["read"]), ours.member(), theirs.api):
        refusal(send(ours, ZOOM, api), 403)
    for api in (ours.api, ours.api.with_headers(x_account_id=child.id)):
        refusal(send(child, ZOOM, api), 403)
    refusal(ours.api.upload(nowhere, as_form(ZOOM)), 404)
    assert child.all("event_badge") == theirs.all("event_badge") == []


def test_bad_request_names_its_cause(ours):
    url = import_url(ours.one("event"))
    two_files = {"file": [as_form(ZOOM)["file"], as_form(ZOOM)["file"]]}

    for name, value in [("begin_at", -1), ("end_at", "x"), ("dry_run", "?"), ("encoding", "hex")]:
        assert blamed(send(ours, ZOOM, **{name: value})) == [name]
    assert blamed(send(ours, ZOOM, begin_at=5, end_at=2)) == ["end_at"]
    for form in ({"file": "text"}, two_files, as_form("Name\nAda")):
        assert blamed(ours.api.upload(url, form)) == ["file"]
    assert blamed(ours.api.post(url, {"file": "x"})) == ["file"]
    assert ours.all("event_person") == []


def test_command_imports_a_file(ours, tmp_path):
    path, event = tmp_path / "list.csv", ours.one("event")
    path.write_bytes(as_csv([["Email", "Name"], ["a@example.org", "Kamiński"], ["x"]], "cp1250"))

    rehearsed = command("import_registrants", event.pk, path, "--dry-run")
    result = command("import_registrants", event.pk, path, "--encoding", "windows-1250")

    assert counts(rehearsed) == counts(result) == (1, 0, 0)
    assert [note["row"] for note in result["skipped"]] == [3]
    assert stored(ours, "a@example.org")[2].full_name == "Kamiński"
    with pytest.raises(CommandError, match="No event has this ID"):
        command("import_registrants", "unknown", path)
    with pytest.raises(CommandError, match="No such file"):
        command("import_registrants", event.pk, tmp_path / "absent.csv")
