import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from aether.tenancy.ids import new_id
from tests.support.api import blamed, data, refusal
from tests.support.processes import wait_for

ROOT = "https://members.example.org/login"


@pytest.fixture
def user(ours):
    ours.make("site_domain", fqdn="members.example.org")
    return ours.make("user", name="Zoë <b>", email="zoe@example.org", allow_auth_key=True)


def ask(api, named, root_url=ROOT, **query):
    return api.get(f"/v3/action/user/{named}/email_auth_key_url", root_url=root_url, **query)


def link_in(message):
    return re.search(r"https?://\S+", message.get_body(("plain",)).get_content())[0]


def test_mailed_link_logs_the_user_in_once(serve, mailbox, user, ours):
    server = serve(EMAIL_URL=mailbox.url, AETHER_FROM_EMAIL="hello@example.org")
    page = ours.browser.on(server)

    assert data(ask(page, "Zoe@Example.org")) is True

    [message] = wait_for(lambda: mailbox.messages)
    link = link_in(message)
    assert re.fullmatch(rf"{ROOT}\?user_id={user.pk}&auth_key=[\w-]+&valid_email=True", link)
    html = message.get_body(("html",)).get_content()
    assert link.replace("&", "&amp;") in html
    assert "Zoë &lt;b&gt;" in html
    assert (message["From"], mailbox.recipients) == ("hello@example.org", [["zoe@example.org"]])
    credentials = dict(parse_qsl(urlsplit(link).query))
    del credentials["valid_email"]
    assert data(page.post("/v3/action/user/authenticate", credentials))["email_verified"] is True
    refusal(page.post("/v3/action/user/authenticate", credentials), 403)
    assert credentials["auth_key"] not in server.log


def test_link_joins_a_query_and_takes_another_key_name(mailbox, user, ours):
    data(ask(ours.api, user.pk, "http://elsewhere.example/?a=1", key_param_name="key"))

    assert link_in(mailbox.messages[0]).startswith(
        f"http://elsewhere.example/?a=1&user_id={user.pk}&key="
    )


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"enable": False}, "disabled"),
        ({"allow_auth_key": False}, "allow_auth_key"),
        ({"email": None}, "no email"),
        ({"email": "nobody@example.org"}, "Delivery failed"),
    ],
)
def test_only_a_server_key_learns_why_no_mail_went(change, cause, mailbox, user, ours):
    ours.change(user, **change)

    assert cause in refusal(ask(ours.api, user.pk), 500)
    assert data(ask(ours.browser, user.pk)) is True
    assert mailbox.messages == []


def test_no_sender_and_no_such_user(user, ours, theirs, settings):
    settings.AETHER_FROM_EMAIL = ""

    assert "No sender" in refusal(ask(ours.api, user.pk), 500)
    refusal(ask(ours.api, new_id()), 404)
    refusal(ask(theirs.api, user.pk), 403)
    assert blamed(ours.api.get(f"/v3/action/user/{user.pk}/email_auth_key_url")) == ["root_url"]


def test_browser_key_gets_true_for_anyone_and_mails_only_its_own(mailbox, user, ours, theirs):
    stranger = theirs.make("user", allow_auth_key=True)

    for named in (new_id(), "nobody", "zoé@example.org", stranger.pk, stranger.email):
        assert data(ask(ours.browser, named)) is True
    assert mailbox.messages == []


@pytest.mark.parametrize(
    "root_url",
    [
        "https://evil.example/",
        "https://members.example.org.evil.example/",
        "https://members.example.org@evil.example/",
        "https://evil.example\\@members.example.org/",
        "https://members.example.org:8443/",
        "https://members.example.org/\nhttps://evil.example",
        "javascript://members.example.org/",
    ],
)
def test_browser_keys_link_must_lead_to_a_site_domain(root_url, user, ours):
    assert blamed(ask(ours.browser, user.pk, root_url)) == ["root_url"]


def test_link_for_a_user_above_the_caller_must_lead_to_a_site_domain(mailbox, user, ours):
    ours.change(user, super=True)

    assert blamed(ask(ours.api, user.pk, "https://elsewhere.example/")) == ["root_url"]
    assert data(ask(ours.api, user.pk)) is True


def test_mails_are_limited_whoever_is_named(user, ours, monkeypatch):
    monkeypatch.setattr("users.login_mail._DISCREET_SECONDS", 0)

    for api, named in ((ours.api, user.pk), (ours.browser, "nobody")):
        assert [ask(api, named).status_code for _ in range(11)] == [200] * 10 + [429]


def test_users_other_names_bring_no_more_mails(user, ours, monkeypatch):
    monkeypatch.setattr("users.login_mail._DISCREET_SECONDS", 0)

    for named in (user.pk, user.username, user.email) * 5:
        assert data(ask(ours.browser, named)) is True

    assert len(ours.all("audit_entry", action="mail_auth_key")) == 10
