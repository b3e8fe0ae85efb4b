"""Hands one message to an SMTP server, and tells exactly what became of it.

Django's backend drops the list of refused recipients, and reports a message that was sent whole,
but not yet acknowledged, like one that was never sent.
"""

import re
from contextlib import suppress
from email.utils import parseaddr
from smtplib import SMTP, SMTPException, SMTPServerDisconnected
from typing import Any, NamedTuple

from django.core.mail import EmailMessage
from django.core.mail.message import sanitize_address

# Servers scan a message before they acknowledge it.
ACKNOWLEDGEMENT_SECONDS = 30.0


class Delivery(NamedTuple):
    refused_copies: tuple[str, ...] = ()
    is_confirmed: bool = True  # else the server has all of it, and most likely delivers it


def send_by_smtp(backend: Any, message: EmailMessage) -> Delivery:
    """An OSError means that nobody gets the message."""
    try:
        backend.open()
        return _converse(backend.connection, message)
    finally:
        with suppress(OSError):  # a failed goodbye changes nothing
            backend.close()


def _converse(server: SMTP, message: EmailMessage) -> Delivery:
    def bare(address: str) -> str:
        return parseaddr(sanitize_address(address, "utf-8"))[1]

    content = message.message().as_bytes(linesep="\r\n")  # type: ignore[call-arg]
    server.ehlo_or_helo_if_needed()
    size = [f"size={len(content)}"] if server.has_extn("size") else []
    _require(server.mail(bare(message.from_email), size), "the sender")
    for address in map(bare, message.to):
        _require(server.rcpt(address), address)
    copies = map(bare, filter(None, [*message.cc, *message.bcc]))
    refused = tuple(address for address in copies if server.rcpt(address)[0] >= 400)
    _require(server.docmd("DATA"), "the message")
    server.send(re.sub(rb"(?m)^\.", b"..", content).removesuffix(b"\r\n") + b"\r\n.\r\n")
    if server.sock:
        server.sock.settimeout(ACKNOWLEDGEMENT_SECONDS)
    try:
        _require(server.getreply(), "the message")
    except SMTPServerDisconnected:
        return Delivery(refused, is_confirmed=False)
    return Delivery(refused)


def _require(reply: tuple[int, bytes], what: str) -> None:
    code, text = reply
    if not 200 <= code < 400:
        raise SMTPException(f"the server refused {what}: {code} {text.decode(errors='replace')}")
