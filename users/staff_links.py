"""Mailed links with which staff choose their own password: invitations, and forgotten passwords."""

import logging
import time
from contextlib import suppress
from threading import Thread

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import EmailMultiAlternatives
from django.core.mail.backends import filebased
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.module_loading import import_string

from aether.errors import TooManyRequests
from aether.serving.visit import hold_reply
from aether.tenancy.ids import is_id
from aether.throttling import Throttle
from tenants.mail import MailNotSent, compose, default_sender, deliver
from users.models import Staff

logger = logging.getLogger(__name__)

_REQUESTS = Throttle("requests for a new password", limit=3)  # by what was typed
_MAILS = Throttle("password mails", limit=3)  # by member of staff
_DISCREET_SECONDS = 0.25


def has_mail_server() -> bool:
    """Without one, mail is only written to files on the server."""
    return not issubclass(import_string(settings.EMAIL_BACKEND), filebased.EmailBackend)


def can_mail_staff() -> bool:
    return has_mail_server() and bool(default_sender(None).email)


def password_link(staff: Staff, origin: str) -> str:
    """It ends with their next login or password. The token is in the query, which is not logged."""
    query = urlencode({"staff": staff.pk, "token": default_token_generator.make_token(staff)})
    return f"{origin}{reverse('admin:choose_password')}?{query}"


def holder_of(staff_id: str, token: str) -> Staff | None:
    staff = Staff.objects.filter(pk=staff_id, is_active=True).first() if is_id(staff_id) else None
    return staff if staff and default_token_generator.check_token(staff, token) else None


def invite(staff: Staff, origin: str, inviter: Staff) -> None:
    """Raises MailNotSent, with the cause."""
    if not staff.email:
        raise MailNotSent("They have no email address.")
    if not has_mail_server():
        raise MailNotSent("This installation has no mail server.")
    name = inviter.get_full_name() or inviter.get_username()
    deliver(_mail(staff, origin, "Your invitation to the Aether console", inviter=name))


def mail_new_password_link(named: str, origin: str) -> None:
    """To whoever has this username or address. Neither outcome nor timing says if anyone has."""
    _REQUESTS.count(named.casefold())
    done_at = time.monotonic() + _DISCREET_SECONDS
    active = Staff.objects.filter(is_active=True).exclude(email="")
    for staff in (active.filter(username=named) | active.filter(email__iexact=named))[:10]:
        if named == staff.username or named.lower() == staff.email.lower():  # accents count
            with suppress(TooManyRequests):
                _MAILS.count(staff.pk)
                message = _mail(staff, origin, "A new password for the Aether console")
                Thread(target=_deliver_or_log, args=(staff.pk, message), daemon=False).start()
    hold_reply(max(0, done_at - time.monotonic()))


def _mail(staff: Staff, origin: str, subject: str, inviter: str = "") -> EmailMultiAlternatives:
    context = {
        "staff": staff,
        "inviter": inviter,
        "link": password_link(staff, origin),
        "days": settings.PASSWORD_RESET_TIMEOUT // (24 * 3600),
    }
    text = render_to_string("mail/staff_password.txt", context)
    to = staff.get_full_name(), staff.email
    try:
        return compose(default_sender(None), to, subject, text=text, html=None)
    except ValueError as error:
        raise MailNotSent(f"Mail cannot go to this address: {error}") from error


def _deliver_or_log(staff_id: str, message: EmailMultiAlternatives) -> None:
    try:
        deliver(message)
    except MailNotSent as error:
        logger.warning("No password mail went to staff %s: %s", staff_id, error.detail)
