"""The reply says what the mail server did."""

import asyncio

from aiosmtpd.smtp import SMTP

from tests.support.api import data, refusal

SEND = "/v3/action/email/send"
MAIL = {"to_email": "to@example.org", "subject": "Hello", "body_text": ".\n..dots\nend"}


def test_refused_recipient_stops_the_copies_too(mailbox, ours):
    mail = MAIL | {"to_email": "nobody@example.org", "bcc_email": "bcc@example.org"}

    assert "refused nobody@example.org: 550" in refusal(ours.api.post(SEND, mail), 400)
    assert mailbox.messages == []


def test_refused_copy_is_named(mailbox, ours):
    reply = ours.api.post(SEND, MAIL | {"cc_email": "nobody@example.org, cc@example.org"})

    assert reply.json()["meta"]["refused_copies"] == ["nobody@example.org"]
    assert mailbox.recipients == [["to@example.org", "cc@example.org"]]
    assert mailbox.messages[0].get_content().split() == [".", "..dots", "end"]


def answer_data_with(mailbox, answer, after=0.0):
    keep = mailbox.handle_DATA

    async def handle(*arguments):
        await keep(*arguments)
        await asyncio.sleep(after)
        return answer

    mailbox.handle_DATA = handle


def test_slow_acknowledgement_is_waited_for(mailbox, ours, settings):
    settings.EMAIL_TIMEOUT = 1
    answer_data_with(mailbox, "250 OK", after=1.3)

    assert ours.api.post(SEND, MAIL).json()["meta"]["confirmed"] is True


def test_mail_that_was_handed_over_whole_is_not_sent_again(mailbox, ours, monkeypatch):
    monkeypatch.setattr("tenants.smtp.ACKNOWLEDGEMENT_SECONDS", 0.2)
    answer_data_with(mailbox, "250 OK", after=30)
    api = ours.api.with_headers(idempotency_key="once")

    replies = api.post(SEND, MAIL), api.post(SEND, MAIL)

    assert [reply.json()["meta"]["confirmed"] for reply in replies] == [False, False]
    assert len(mailbox.messages) == 1


def test_refusal_of_the_content_is_a_failure(mailbox, ours):
    answer_data_with(mailbox, "554 Looks like spam")

    assert "554 Looks like spam" in refusal(ours.api.post(SEND, MAIL), 400)


def test_failed_goodbye_is_no_failure(mailbox, ours, monkeypatch):
    async def hang_up(server, _):
        server.transport.abort()

    monkeypatch.setattr(SMTP, "smtp_QUIT", hang_up)

    assert data(ours.api.post(SEND, MAIL))["to_email"] == "to@example.org"
