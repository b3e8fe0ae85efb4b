from datetime import UTC, datetime, timedelta

from django.utils import timezone

from events.tally import tally
from tests.support.console import Console


def fill(tenant, label):
    exhibit = tenant.make("event_exhibit", name=f"{label} stand")
    for hour in 1, 4, 6:  # New York's midnight is at 5
        scanned_on = datetime(2024, 1, 10, hour, tzinfo=UTC)
        tenant.make("event_exhibit_tracking", event_exhibit_id=exhibit.pk, scanned_on=scanned_on)
    for digest, size in ("a", 1024), ("a", 1024), ("b", 2048):
        tenant.make("hosted_file", hash_sha256=digest * 64, size=size)
    tenant.make("hosted_file", filename=f"{label}.pdf", status="failed")
    for name, days in ("soon", 3), ("later", 90), ("past", -1):
        key = tenant.key(expires_on=timezone.now() + timedelta(days=days)).key
        tenant.change(key, name=f"{label} key {name}")


def test_home_sums_up_this_account_alone(ours, theirs):
    fill(ours, "Our")
    fill(theirs, "Foreign")
    ours.change(ours.one("account_cfg"), time_zone="America/New_York")

    page = Console(ours, theirs).get("/admin/").text

    assert "Foreign" not in page
    assert 'Badges <strong class="text-important">3<' in page
    for shown in "Our stand: 3", ">9 Jan: 2", "10 Jan: 1", "3.0\xa0KB", "Our.pdf", "Our key soon":
        assert shown in page
    assert "key later" not in page
    assert "key past" not in page


def test_large_accounts_kept_figures_are_its_own(ours, theirs, monkeypatch):
    monkeypatch.setattr("events.tally._LARGE", 1)
    ours.make_many("event_badge", 2)
    console = Console(ours, theirs)
    console.get("/admin/")
    ours.make("event_badge")

    assert 'Badges <strong class="text-important">2<' in console.get("/admin/").text
    console.switch_to(theirs)
    assert 'Badges <strong class="text-important">0<' in console.get("/admin/").text


def test_leads_by_day_end_at_the_last_scan_that_is_not_in_the_future(ours):
    now = timezone.now()
    for days in -3, -1, -1, 400:
        lead = ours.make("event_exhibit_tracking", event_badge_id=ours.make("event_badge").pk)
        with ours.scope():
            type(lead).objects.filter(pk=lead.pk).update(scanned_on=now + timedelta(days))

    with ours.scope():
        by_day = tally(ours.id).leads_by_day

    assert list(by_day.values()) == [0] * 11 + [1, 0, 2]
    assert max(by_day) == now.date() - timedelta(1)
