from tests.support.api import data, refusal
from tests.support.processes import at_once


def test_unchanged_record_is_304_and_a_joined_change_is_not(ours):
    lead = ours.one("event_exhibit_tracking")
    url = f"event_exhibit_tracking/{lead.pk}"
    etag = ours.api.get(url)["ETag"]

    for header in (etag, f'"other", W/{etag}', "*"):
        cached = ours.api.with_headers(if_none_match=header).get(url)
        assert (cached.status_code, cached.content, cached["ETag"]) == (304, b"", etag)
    ours.change(lead.event_badge, allow_tracking=False)
    assert ours.api.with_headers(if_none_match=etag).get(url).status_code == 200


def test_stale_if_match_is_412_and_changes_nothing(ours):
    url = f"event/{ours.one('event').pk}"
    first = ours.api.with_headers(if_match=ours.api.get(url, exclude_unset="true")["ETag"])

    changed = first.patch(url, {"sort": 1})

    assert changed["ETag"] == ours.api.get(url)["ETag"]
    for stale in (
        first.patch(url, {"sort": 2}),
        first.delete(url),
        first.delete(url, method="hide"),
    ):
        refusal(stale, 412)
    assert data(ours.api.get(url)) == data(changed)
    assert data(ours.api.with_headers(if_match=changed["ETag"]).delete(url)) is True


def test_nested_file_counts_for_caching_but_not_for_if_match(ours):
    record = ours.one("event_file")
    url = f"event_file/{record.pk}"
    etag = ours.api.get(url, inc_hosted_file="true")["ETag"]

    ours.change(record.hosted_file, title="Renamed")

    assert (
        ours.api.with_headers(if_none_match=etag).get(url, inc_hosted_file="true").status_code
        == 200
    )
    assert ours.api.with_headers(if_match=etag).patch(url, {"sort": 1}).status_code == 200


def test_conditions_tell_nothing_about_another_accounts_record(ours, theirs):
    url = f"event/{theirs.one('event').pk}"

    refusal(ours.api.with_headers(if_none_match="*").get(url), 403)
    refusal(ours.api.with_headers(if_match='"x"').patch(url, {}), 403)


def test_one_of_concurrent_if_match_updates_wins(serve, ours):
    api = ours.api.on(serve("--workers", "3", "--no-worker"))
    url = f"event/{ours.one('event').pk}"

    for start in (0, 100, 200):
        guarded = api.with_headers(if_match=api.get(url).headers["ETag"])
        replies = at_once(20, lambda n, g=guarded, start=start: g.patch(url, {"sort": start + n}))

        [winner] = [reply for reply in replies if reply.status_code != 412]
        assert data(api.get(url)) == data(winner)
