"""The mail with a link that logs a user in once."""

import logging
import time
from contextlib import suppress
from threading import Thread
from urllib.parse import urlencode, urlsplit

from django.core.mail import EmailMultiAlternatives
from django.template.loader import render_to_string

from aether.errors import AetherError, BadInput, TooManyRequests
from aether.serving.visit import hold_reply
from aether.throttling import Throttle
from tenants.mail import MailNotSent, compose, default_sender, deliver
from tenants.models import SiteDomain
from users.auth_keys import issue_auth_key
from users.authentication import login_refusal
from users.models import User
from users.models.logins import fold_username

logger = logging.getLogger(__name__)

_MAILS = Throttle("login mails")  # by user
_REQUESTS = Throttle("requests for a login mail")  # by the name sent, a member's or not
_DISCREET_SECONDS = 0.25


def send_login_mail(user: User, root_url: str, key_name: str = "auth_key") -> None:
    """Raises MailNotSent, with the cause, when the mail cannot go."""
    validate_root_url(root_url)
    deliver(_login_mail(user, root_url, key_name))


def send_login_mail_discreetly(account_id: str, named: str, root_url: str, key_name: str) -> None:
    """For a caller who must not learn, from the answer or its timing, who is a member.

    `named` is a user's ID, username or email address.
    """
    _REQUESTS.count(account_id, fold_username(named))
    done_at = time.monotonic() + _DISCREET_SECONDS
    for user in users_named(named):
        try:
            message = _login_mail(user, root_url, key_name)
        except (MailNotSent, TooManyRequests) as error:
            _log_failure(user.pk, error)
        else:
            Thread(target=_deliver_or_log, args=(user.pk, message), daemon=False).start()
    hold_reply(max(0, done_at - time.monotonic()))


def users_named(named: str) -> list[User]:
    """By ID, else by username, else all who have that email address."""
    for match in ({"pk": named}, {"username_key": fold_username(named)}):
        if user := User.objects.filter(**match).first():
            return [user]
    alike = User.objects.filter(email__iexact=named).order_by("created_on")[:10]
    return [user for user in alike if user.email.lower() == named.lower()]  # accents count


def validate_root_url(root_url: str) -> None:
    is_plain = root_url.isprintable() and not set(root_url) & set(' \\<>"')
    with suppress(ValueError):
        parts = urlsplit(root_url)
        if is_plain and parts.scheme in ("http", "https") and parts.hostname:
            return
    raise BadInput.at("root_url", "Must be an http or https URL.")


def require_site_domain(account_id: str, root_url: str) -> None:
    """Else anyone could have a member's key mailed inside a link to a server of their own."""
    validate_root_url(root_url)
    host = urlsplit(root_url).netloc.lower()
    live = SiteDomain.objects.filter(account=account_id, enable=True, site__enable=True)
    if host not in live.values_list("fqdn", flat=True):
        raise BadInput.at("root_url", "Must be on one of the account's site domains.")


def _login_mail(user: User, root_url: str, key_name: str) -> EmailMultiAlternatives:
    if refusal := login_refusal(user.enable, user.enable_from, user.enable_to):
        raise MailNotSent(refusal)
    if not user.allow_auth_key:
        raise MailNotSent("This user may not log in by mail: allow_auth_key is false.")
    if not user.email:
        raise MailNotSent("This user has no email address.")
    sender = default_sender(user.account_id)
    sender.require_configured()
    _MAILS.count(user.pk)
    key = issue_auth_key(user, mailed=True)
    query = urlencode({"user_id": user.pk, key_name: key, "valid_email": "True"})
    context = {
        "name": user.name or user.username,
        "account": user.account.name,
        "link": f"{root_url}{'&' if '?' in root_url else '?'}{query}",
    }
    return compose(
        sender,
        (user.name, user.email),
        "Your login link",  # a subject shows on a locked screen, so it names no group
        text=render_to_string("mail/login.txt", context),
        html=render_to_string("mail/login.html", context),
    )


def _deliver_or_log(user_id: str, message: EmailMultiAlternatives) -> None:
    try:
        deliver(message)
    except MailNotSent as error:
        _log_failure(user_id, error)


def _log_failure(user_id: str, error: AetherError) -> None:
    logger.warning("No login mail went to user %s: %s", user_id, error.detail)
