from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from tenants.audit import REDACTED
from tests.support.api import data, refusal
from tests.support.commands import command


def trail(tenant, record_id):
    return data(tenant.api.get("audit_entry", obj_id=record_id))


def test_entry_says_who_changed_what_through_which_request(ours):
    event, member = ours.make("event", name="Old"), ours.member("trusted")

    reply = member.patch(
        f"event/{event.pk}", {"name": "New", "start_datetime": "2026-05-01T09:00:00Z"}
    )

    _, entry = trail(ours, event.pk)
    assert (entry["action"], entry["obj_type"], entry["source"]) == ("update", "event", "api")
    assert entry["actor"] == f"user:{member.user.pk} key:{member.key.pk}"
    assert entry["request_id"] == reply["X-Request-ID"]
    assert entry["changes_json"] == {
        "name": {"before": "Old", "after": "New"},
        "start_datetime": {"before": None, "after": "2026-05-01T09:00:00Z"},
    }


def test_command_and_cascade_are_audited(ours):
    key = command("create_api_key", "--name", "Desk", "--account", ours.id)
    session = ours.one("event_session")
    ours.api.delete(f"event/{session.event_id}", cascade="true")

    assert [(e["obj_type"], e["source"]) for e in trail(ours, key["id"])] == [
        ("api_key", "command")
    ]
    assert trail(ours, session.pk)[-1]["changes_json"]["name"] == {
        "before": session.name,
        "after": None,
    }


def test_write_that_rolls_back_or_changes_nothing_leaves_no_entry(ours):
    event, api = ours.one("event"), ours.api
    before = ours.all("audit_entry")

    with pytest.raises(ZeroDivisionError), transaction.atomic():  # noqa: PT012
        ours.make("event")
        _ = 1 / 0
    refusal(api.post("event/bulk", {"create": [{"name": "Fine"}, {}]}), 400)
    data(api.post("event/validate", {"name": "Fine"}))
    data(api.patch(f"event/{event.pk}", {"name": event.name}))

    assert ours.all("audit_entry") == before


def test_write_fails_if_its_entry_cannot_be_written(ours, monkeypatch):
    api = ours.api
    monkeypatch.setattr("tenants.audit._describe", lambda *_: 1 / 0)

    refusal(api.post("event", {"name": "Unrecorded"}), 500)

    assert ours.all("event") == []


def test_no_entry_holds_a_secret_or_a_journals_text(ours):
    records = [
        ours.make("user", password="SECRET SECRET"),
        ours.make(
            "site",
            access_key="SECRET",
            access_code_kv_json=["SECRET"],
            cfg_json={"a_secret": "SECRET"},
        ),
        ours.make("site_domain", access_key="SECRET"),
        ours.make("journal_entry", name="SECRET", content="SECRET", data_json=["SECRET"]),
        ours.make("journal", name="SECRET", notes="SECRET"),
    ]
    ours.change(ours.one("account_cfg"), novi_api_key="SECRET")
    ours.change(records[3], content="SECRET again")
    for record in records:
        data(ours.api.delete(f"{record.obj_type}/{record.pk}"))

    stored = str([entry.changes_json for entry in ours.all("audit_entry")])
    for secret in ("SECRET", records[0].password, ours.api.key.key_hash):
        assert secret not in stored
    assert trail(ours, records[3].pk)[1]["changes_json"] == {
        "content": {"before": REDACTED, "after": REDACTED}
    }


def test_nobody_writes_the_trail(ours):
    url = f"audit_entry/{ours.all('audit_entry')[0].pk}"

    for reply in (
        ours.api.post("audit_entry", {}),
        ours.api.patch(url, {"hide": True}),
        ours.api.delete(url),
    ):
        refusal(reply, 403)


def test_prune_deletes_only_old_entries_of_the_accounts_asked_for(ours, theirs):
    for tenant in (ours, theirs):
        tenant.make_many("audit_entry", 1001, created_on=timezone.now() - timedelta(days=31))
    recent = len(ours.all("audit_entry")) - 1001

    assert command("prune_audit", "--older-than-days", 30, "--account", ours.id) == {
        "deleted": 1001
    }
    assert command("prune_audit", "--older-than-days", 30) == {"deleted": 1001}
    assert len(ours.all("audit_entry")) == len(theirs.all("audit_entry")) == recent
