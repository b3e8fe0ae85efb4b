"""Nobody raises their own rights."""

import pytest

from tests.support.api import blamed, data, ids, refusal
from tests.support.tenants import bypass_api, logged_in, platform_api

FLAGS = ["trusted", "administrator", "manager", "super"]


@pytest.mark.parametrize(
    ("level", "highest"), [*zip(FLAGS[1:], FLAGS[1:], strict=True), ("server key", "manager")]
)
def test_caller_grants_no_level_above_their_own(level, highest, ours):
    api = ours.api if level == "server key" else ours.member(level)

    for flag in FLAGS:
        expected = 200 if FLAGS.index(flag) <= FLAGS.index(highest) else 403
        assert api.post("user", ours.payload("user", **{flag: True})).status_code == expected
        assert api.patch(f"user/{ours.make('user').pk}", {flag: True}).status_code == expected


@pytest.mark.parametrize(
    ("caller", "above"), [("administrator", "manager"), ("server key", "super")]
)
def test_user_above_the_caller_cannot_be_touched(caller, above, ours):
    api = ours.api if caller == "server key" else ours.member(caller)
    user = ours.make("user", person_id=ours.make("person").pk, **{above: True})
    role = ours.make("user_role", user_id=user.pk)
    action = f"/v3/action/user/{user.pk}"

    for reply in (
        api.patch(f"user/{user.pk}", {"email": "mine@example.org"}),
        api.patch(f"user/{user.pk}", {above: False}),
        api.delete(f"user/{user.pk}", method="disable"),
        api.delete(f"user_role/{role.pk}"),
        api.delete(f"person/{user.person_id}", cascade="true"),
        api.post(f"{action}/change_password", {"new_password": "a long password"}),
        api.get(f"{action}/new_auth_key"),
    ):
        assert refusal(reply, 403) == "This user has rights above yours."
    assert data(bypass_api().patch(f"user/{user.pk}", {above: False}))[above] is False


def test_user_reads_but_does_not_write_their_own_record(ours):
    member, other = ours.member(), ours.make("user")

    assert ids(member.get("user")) == [member.user.pk]
    refusal(member.get(f"user/{other.pk}"), 403)
    refusal(member.patch(f"user/{member.user.pk}", {"administrator": True}), 403)


def test_administrator_cannot_take_over_a_person(ours):
    admin, victim = ours.member("administrator"), ours.make("person")
    own = data(admin.get(f"user/{admin.user.pk}"))

    refusal(admin.patch(f"user/{own['id']}", {"person_id": victim.pk}), 403)
    refusal(admin.post("user", {"username": "puppet", "person_id": victim.pk}), 403)
    assert data(admin.patch(f"user/{own['id']}", {**own, "name": "Renamed"}))["name"] == "Renamed"


def test_role_adds_capabilities_within_the_keys_scope(ours):
    member, badge = ours.member(), ours.one("event_badge")
    refusal(member.get("event_badge"), 403)
    role = ours.make("user_role", user_id=member.user.pk, capability_li_json=["event_badge.write"])
    narrow = logged_in(ours.key(browser=True, permissions=["read"]), member.user)

    assert data(member.patch(f"event_badge/{badge.pk}", {"sort": 1}))["sort"] == 1
    refusal(member.delete(f"event_badge/{badge.pk}"), 403)
    refusal(narrow.patch(f"event_badge/{badge.pk}", {"sort": 2}), 403)
    ours.change(role, enable=False)
    refusal(member.get("event_badge"), 403)


def test_role_for_one_event_covers_only_that_event(ours):
    member, badge, other_event = ours.member(), ours.one("event_badge"), ours.make("event")
    outside = ours.make("event_badge", event_id=other_event.pk, event_person_id=None)
    scope = {"for_type": "event", "for_id": badge.event_id}
    ours.make("user_role", user_id=member.user.pk, capability_li_json=["*.write"], **scope)

    assert ids(member.get("event_badge")) == [badge.pk]
    assert member.post("event_badge", {"event_id": badge.event_id}).status_code == 200
    refusal(member.post("event_badge", {"event_id": other_event.pk}), 403)
    refusal(member.patch(f"event_badge/{outside.pk}", {"sort": 1}), 403)
    refusal(member.post("event", {"name": "Mine"}), 403)
    assert len(ours.all("event_badge")) == 3


def test_role_holder_passes_on_only_what_they_hold(ours):
    member, other = ours.member(), ours.make("user")
    ours.make(
        "user_role", user_id=member.user.pk, capability_li_json=["user_role.write", "user.write"]
    )
    stronger = ours.make(
        "user_role", user_id=ours.make("user").pk, capability_li_json=["site.write"]
    )

    def grant(api, *names):
        return api.post(
            "user_role", {"user_id": other.pk, "code": "x", "capability_li_json": names}
        )

    assert grant(member, "user.read").status_code == 200
    assert "site.write" in refusal(grant(member, "site.write"), 403)
    assert "event" in refusal(grant(ours.key(capabilities=["user_role.write"]), "event.read"), 403)
    assert blamed(grant(ours.api, "event.fly")) == ["capability_li_json"]
    refusal(member.patch(f"user_role/{stronger.pk}", {"user_id": member.user.pk}), 403)
    refusal(member.get(f"/v3/action/user/{stronger.user_id}/new_auth_key"), 403)
    refusal(member.patch(f"user/{member.user.pk}", {"trusted": True}), 403)


def test_only_super_with_a_platform_key_crosses_accounts(ours, theirs):
    event = theirs.one("event")

    def cross(level, key):
        return ours.member(level, api=key).with_headers(x_account_id=theirs.id).get("event")

    assert ids(cross("super", platform_api(browser=True))) == [event.pk]
    for key in (platform_api(browser=True), platform_api()):
        assert "contradicts" in refusal(cross("manager", key), 403)
    for key in (ours.browser, ours.api, theirs.browser, theirs.api):
        refusal(cross("super", key), 403)


def test_token_never_narrows_a_server_key(ours):
    badge = ours.one("event_badge")

    assert ids(ours.member(api=ours.api).get("event_badge")) == [badge.pk]
