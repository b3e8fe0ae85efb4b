import pytest

from tests.support.api import blamed, data, refusal
from tests.support.processes import free_port

SEND = "/v3/action/email/send"
MAIL = {"to_email": "to@example.org", "subject": "Größe " + "x" * 50, "body_text": "Hello"}


def test_mail_arrives_with_its_parts_and_recipients(mailbox, ours):
    sender = {
        "from_email": "desk@example.org",
        "from_name": "Desk, Zoë",
        "reply_to_email": "r@example.org",
    }
    ours.change(ours.one("account_cfg"), **sender)
    more = {"to_name": 'A "B" <c@evil.example>', "body_html": "<p>Hello</p>", "from_name": None}
    copies = {"cc_email": "cc@example.org, cc2@example.org", "bcc_email": "bcc@example.org"}

    sent = data(ours.api.post(SEND, MAIL | more | copies))

    [message] = mailbox.messages
    assert sent == {
        "from_email": "desk@example.org",
        "to_email": "to@example.org",
        "subject": MAIL["subject"][:40],
    }
    assert mailbox.recipients == [[f"{name}@example.org" for name in ("to", "cc", "cc2", "bcc")]]
    assert (message["Subject"].strip(), message["Reply-To"], message["Bcc"]) == (
        MAIL["subject"],
        "r@example.org",
        None,
    )
    assert [address.display_name for address in message["From"].addresses] == ["Desk, Zoë"]
    assert [part.get_content_type() for part in message.iter_parts()] == ["text/plain", "text/html"]


def test_mail_goes_to_a_file_by_default(serve, ours, tmp_path):
    data(ours.api.on(serve(AETHER_DATA_DIR=str(tmp_path))).post(SEND, MAIL))

    [written] = (tmp_path / "mail").iterdir()
    assert "From: aether@localhost" in written.read_text()


def test_test_mode_validates_and_delivers_nothing(mailbox, ours):
    assert data(ours.api.post(SEND, MAIL, test="True"))["to_email"] == "to@example.org"
    assert blamed(ours.api.post(SEND, {**MAIL, "to_email": "x"}, test="1")) == ["to_email"]
    assert mailbox.messages == []


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("to_email", "a@example.org, b@example.org"),
        ("to_email", "a@example.org\n"),
        ("from_email", "nobody"),
        ("to_email", "a@ex\u200eample.org"),
        ("cc_email", "a@exa\ufffdmple.org"),
        ("bcc_email", "a@example.org\r\nX: y"),
        ("subject", "Hello\nBcc: x@example.org"),
        ("to_name", "A\u2028B"),
        ("body_text", None),
    ],
)
def test_bad_header_or_address_is_named(field, value, mailbox, ours):
    assert blamed(ours.api.post(SEND, {**MAIL, field: value})) == [field]
    assert mailbox.messages == []


def test_failed_delivery_is_400(mailbox, ours, settings):
    assert "No such mailbox" in refusal(
        ours.api.post(SEND, {**MAIL, "to_email": "nobody@example.org"}), 400
    )
    settings.EMAIL_PORT = free_port()
    assert "Delivery failed" in refusal(ours.api.post(SEND, MAIL), 400)


def test_browser_key_sends_only_from_the_accounts_address(mailbox, ours):
    ours.change(ours.one("account_cfg"), from_email="desk@example.org")
    admin, other_sender = ours.member("administrator"), {**MAIL, "from_email": "ceo@example.org"}

    refusal(admin.post(SEND, other_sender), 403)
    assert data(admin.post(SEND, MAIL))["from_email"] == "desk@example.org"
    assert data(ours.api.post(SEND, other_sender))["from_email"] == "ceo@example.org"
