"""Staff logins that an operator makes or recovers. Passwords are generated, and shown once."""

import secrets
from collections.abc import Sequence

from django.db import transaction

from aether.console import two_step
from aether.errors import Conflict, NotFound
from tenants.accounts import get_account
from users.models import Staff


@transaction.atomic
def create_staff(
    username: str, account_ids: Sequence[str] = (), *, superuser: bool = False
) -> tuple[Staff, str]:
    staff = Staff(username=Staff.normalize_username(username), is_superuser=superuser)
    staff.clean_fields(exclude=["password"])
    if Staff.objects.filter(username__iexact=staff.username).exists():
        raise Conflict(f"A member of staff called {staff.username} exists.")
    password = _set_new_password(staff)
    for account_id in dict.fromkeys(account_ids):
        Staff.accounts.through.objects.create(staff=staff, account=get_account(account_id))
    return staff, password


@transaction.atomic
def reset_login(username: str) -> tuple[Staff, str]:
    """A new password and no authenticator app. Their sessions end."""
    staff = Staff.objects.filter(username=username).first()
    if staff is None:
        raise NotFound(f"No member of staff is called {username}.")
    two_step.turn_off(staff)
    return staff, _set_new_password(staff)


def _set_new_password(staff: Staff) -> str:
    password = secrets.token_urlsafe(15)
    staff.set_password(password)
    staff.save()
    return password
