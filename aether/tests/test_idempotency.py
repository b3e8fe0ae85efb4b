from contextlib import suppress
from datetime import timedelta

import httpx
import pytest
from django.utils import timezone

from aether.api.idempotency import forget_old_replies
from aether.db.locks import try_lock
from aether.models import StoredReply
from tests.support.api import blamed, data, refusal
from tests.support.processes import at_once, wait_for
from tests.support.tenants import everything_stored, platform_api

EVENT = {"name": "Summit"}
MAIL = {"to_email": "to@example.org", "subject": "Hello", "body_text": "Hello"}


def once(api, key="one"):
    return api.with_headers(idempotency_key=key)


def test_repeat_of_any_write_gets_the_first_reply_and_writes_nothing(ours):
    url = f"event/{ours.make('event').pk}"
    writes = [("POST", "event", EVENT), ("PATCH", url, {"sort": 1}), ("DELETE", url, None)]
    writes.append(("POST", "event/bulk", {"create": [EVENT]}))
    firsts = [once(ours.api, str(n)).request(*write) for n, write in enumerate(writes)]
    before = everything_stored()

    for n, (write, first) in enumerate(zip(writes, firsts, strict=True)):
        again = once(ours.api, str(n)).request(*write)
        assert (again.status_code, again.content) == (200, first.content)
        assert (again["Idempotent-Replayed"], again.get("ETag")) == ("true", first.get("ETag"))
    assert everything_stored() == before


def test_same_key_for_another_request_is_400(ours):
    api = once(ours.api)
    api.post("event", EVENT)

    for other in (
        api.post("event", {"name": "x"}),
        api.post("site", EVENT),
        api.post("event", EVENT, return_obj="0"),
    ):
        assert blamed(other) == ["Idempotency-Key"]
    assert api.post("event/search", {}).status_code == 200


def test_keys_are_apart_by_api_key_account_and_user(ours, theirs):
    platform = platform_api()
    callers = [ours.api, ours.key(), ours.member("trusted"), ours.member("trusted")]
    callers += [platform.with_headers(x_account_id=tenant.id) for tenant in (ours, theirs)]

    assert len({data(once(api).post("event", EVENT))["id"] for api in callers}) == len(callers)


def test_rights_are_checked_again(ours):
    member, server = ours.member("trusted"), ours.key()
    for api in (member, server):
        data(once(api).post("event", EVENT))

    ours.change(member.user, trusted=False)
    ours.change(server.key, permissions=["read"])

    for api in (member, server):
        refusal(once(api).post("event", EVENT), 403)


def test_failure_is_not_remembered(ours):
    refusal(once(ours.api).post("event", {}), 400)
    refusal(once(ours.api).post("/v3/action/email/send", {}), 400)

    assert once(ours.api).post("event", EVENT).status_code == 200


def test_key_is_free_again_after_24_hours(ours):
    for key in ("one", "two"):
        once(ours.api, key).post("event", EVENT)
    StoredReply.objects.update(made_on=timezone.now() - timedelta(hours=24, seconds=1))

    once(ours.api).post("event", EVENT)
    forget_old_replies()

    assert (len(ours.all("event")), StoredReply.objects.count()) == (3, 1)


def test_reply_with_a_secret_is_not_kept(ours):
    api = once(ours.key(capabilities=["api_key.manage", "event.read"]))
    body = {"name": "New", "capabilities": ["event.read"]}

    data(api.post("/api/settings/api-keys", body))

    assert "secret" in refusal(api.post("/api/settings/api-keys", body), 409)
    assert StoredReply.objects.get().body is None
    assert len(data(api.get("/api/settings/api-keys"))) == 2


def test_header_does_not_undo_the_count_of_failed_logins(ours):
    guess = {"username": "nobody", "password": "wrong"}

    replies = [
        once(ours.browser, str(n)).post("/v3/action/user/authenticate", guess) for n in range(11)
    ]

    assert replies[-1].status_code == 429


def test_mail_goes_once_even_if_the_first_try_was_cut_off(mailbox, ours):
    for _ in range(2):
        data(once(ours.api).post("/v3/action/email/send", MAIL))
    StoredReply.objects.update(status=None)

    assert "cut off" in refusal(once(ours.api).post("/v3/action/email/send", MAIL), 409)
    assert len(mailbox.messages) == 1


def test_repeat_of_a_running_request_is_409_with_retry_after(serve, ours):
    api = once(ours.api).on(serve())
    api.post("event", EVENT)
    name = StoredReply.objects.get().pk
    StoredReply.objects.all().delete()

    with try_lock(name) as held:
        busy = api.post("event", EVENT)

    assert held
    assert "still running" in refusal(busy, 409)
    assert busy.headers["Retry-After"] == "1"


def test_fifty_concurrent_repeats_make_one_record(serve, ours):
    api = ours.api.on(serve("--workers", "3", "--no-worker"))

    for round_number in range(1, 4):
        repeating = once(api, str(round_number))
        replies = at_once(50, lambda _, repeating=repeating: repeating.post("event", EVENT))

        assert {reply.status_code for reply in replies} <= {200, 409}
        assert len({reply.content for reply in replies if reply.status_code == 200}) == 1
        assert len(ours.all("event")) == round_number


@pytest.mark.parametrize(("moment", "written"), [("before_commit", 0), ("after_commit", 1)])
def test_crash_between_the_write_and_the_reply_makes_no_second_record(moment, written, serve, ours):
    server = serve(DJANGO_SETTINGS_MODULE="tests.crashing")
    api = once(ours.api).on(server)

    with pytest.raises(httpx.TransportError):
        api.with_headers(x_crash=moment).post("event", EVENT)

    assert len(ours.all("event")) == written

    def resend():
        with suppress(httpx.TransportError):
            reply = api.post("event", EVENT)
            return reply.status_code != 409 and reply

    reply = wait_for(resend)
    assert [event.pk for event in ours.all("event")] == [data(reply)["id"]]
