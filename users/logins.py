"""Proving who a user is, and the token that follows."""

from django.conf import settings
from django.contrib.auth.hashers import check_password, make_password
from django.utils import timezone

from aether.access.caller import Caller
from aether.access.tokens import issue_token, password_stamp
from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput, Forbidden, NotFound
from aether.throttling import Throttle
from users import access
from users.auth_keys import is_auth_key, use_up_auth_key
from users.authentication import login_refusal
from users.models import User
from users.models.logins import fold_username

_FAILURES = Throttle("failed logins")


def find_user(user_id: str | None, username: str | None) -> User | None:
    if user_id:
        return User.objects.filter(pk=user_id).first()
    return User.objects.filter(username_key=fold_username(username or "")).first()


def log_in(
    caller: Caller,
    *,
    user_id: str | None = None,
    username: str | None = None,
    password: str | None = None,
    auth_key: str | None = None,
    valid_email: bool | None = None,
) -> tuple[User, str]:
    by_auth_key = bool(user_id and auth_key)
    if not by_auth_key and not (username and password):
        raise BadInput("Credentials missing: send username and password, or user_id and auth_key.")
    # Counted by what was sent, not by whom it names, or the limit would tell who is a member.
    named = ("id", user_id or "") if by_auth_key else ("name", fold_username(username or ""))
    with _FAILURES.attempt(caller.account_id or "", *named):
        user = find_user(user_id if by_auth_key else None, username)
        if by_auth_key:
            proven = user is not None and is_auth_key(user, auth_key or "")
        else:
            proven = _is_password(user, password or "")
        if user is None or not proven:
            raise _failure(caller, user, by_auth_key)
        if refusal := login_refusal(user.enable, user.enable_from, user.enable_to):
            raise Forbidden(refusal)
        if by_auth_key and not use_up_auth_key(user, auth_key or ""):
            raise _failure(caller, user, by_auth_key)
    verifies_email = by_auth_key and bool(valid_email or user.auth_key_mailed)
    _note_login(user, verifies_email=verifies_email, needs_person=caller.key.browser)
    return user, _token_for(user, caller, by_auth_key)


def require_password(user: User, password: str) -> None:
    if not user.password:
        raise BadInput.at("current_password", "This user has no password set.")
    with _FAILURES.attempt(user.account_id, "name", user.username_key):
        if not _is_password(user, password):
            raise Forbidden("The current password is wrong.")


@atomic_with_retry
def change_password(user: User, new_password: str) -> None:
    current = User.objects.select_for_update().get(pk=user.pk)
    current.set_password(new_password)
    current.save()
    _FAILURES.forgive(user.account_id, "name", user.username_key)


def _is_password(user: User | None, password: str) -> bool:
    if user is None or not user.password:
        make_password(password)  # takes as long as a check would
        return False
    return check_password(password, user.password)


def _failure(caller: Caller, user: User | None, by_auth_key: bool) -> Exception:
    if not access.may_know_members(caller):
        return Forbidden("Login failed.")
    if user is None:
        return NotFound("No such user.")
    if by_auth_key and not user.allow_auth_key:
        return Forbidden("This user may not log in by auth key: allow_auth_key is false.")
    return Forbidden("Auth key wrong, used or expired." if by_auth_key else "Wrong password.")


@atomic_with_retry
def _note_login(user: User, *, verifies_email: bool, needs_person: bool) -> None:
    User.objects.filter(pk=user.pk).update(logged_in_on=timezone.now())
    for current in User.objects.filter(pk=user.pk):  # locked by the update
        if verifies_email and current.email == user.email:
            current.email_verified = True
            current.save()
        if needs_person:
            # Made along with a first, anonymous post, its time would give the author away.
            current.ensure_person()


def _token_for(user: User, caller: Caller, by_auth_key: bool) -> str:
    claims = {
        "user_id": user.pk,
        "account_id": user.account_id,
        # For frontends to read. The server takes rights from the user's record.
        "administrator": user.administrator,
        "manager": user.manager,
        "super": user.super,
        "key_id": caller.key.id,
        "stamp": password_stamp(user.password),
        "by_auth_key": by_auth_key,
    }
    return issue_token(claims, settings.AETHER_TOKEN_HOURS * 3600)
