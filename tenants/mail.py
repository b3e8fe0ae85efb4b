"""Composes and delivers an account's mail."""

from collections.abc import Sequence
from email.utils import formataddr
from typing import NamedTuple

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.mail import EmailMultiAlternatives, get_connection
from django.core.mail.backends import smtp
from django.core.mail.message import sanitize_address

from aether.errors import AetherError
from tenants.models import AccountCfg
from tenants.smtp import Delivery, send_by_smtp


class MailNotSent(AetherError):
    pass


class Sender(NamedTuple):
    email: str
    name: str = ""
    reply_to: str | None = None

    def require_configured(self) -> None:
        if not self.email:
            raise MailNotSent(
                "No sender is configured: set from_email in account_cfg, or AETHER_FROM_EMAIL."
            )


def default_sender(account_id: str | None) -> Sender:
    """The account's sender, else the server's. Its `email` is empty if neither is configured."""
    cfg = AccountCfg.objects.filter(account=account_id).first() if account_id else None
    if cfg is None:
        return Sender(settings.AETHER_FROM_EMAIL)
    email = cfg.from_email or settings.AETHER_FROM_EMAIL
    return Sender(email, cfg.from_name or "", cfg.reply_to_email)


def compose(
    sender: Sender,
    to: tuple[str | None, str],
    subject: str,
    *,
    text: str | None,
    html: str | None,
    cc: Sequence[str] = (),
    bcc: Sequence[str] = (),
) -> EmailMultiAlternatives:
    """`to` is a name and an address."""
    sender.require_configured()
    message = EmailMultiAlternatives(
        subject,
        text or html,
        _address(sender.name, sender.email),
        [_address(*to)],
        cc=cc,
        bcc=bcc,
        reply_to=[sender.reply_to] if sender.reply_to else None,
    )
    if text and html:
        message.attach_alternative(html, "text/html")
    elif html:
        message.content_subtype = "html"
    return message


def deliver(message: EmailMultiAlternatives) -> Delivery:
    """Raises MailNotSent only when nobody gets the message, so that it is safe to send again."""
    try:
        backend = message.connection or get_connection()
        if isinstance(backend, smtp.EmailBackend):
            return send_by_smtp(backend, message)
        message.send()
        return Delivery()
    except (OSError, ValueError, ImproperlyConfigured) as error:  # smtplib's are OSErrors
        raise MailNotSent(f"Delivery failed: {error or type(error).__name__}") from error


def _address(name: str | None, email: str) -> str:
    return formataddr((" ".join((name or "").split()), sanitize_address(("", email), "utf-8")))
