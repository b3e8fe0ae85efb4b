"""One-time keys that log a user in."""

import secrets
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from aether.tenancy.changes import Change, announce
from tenants.models.keys import hash_key
from users.models import User

LIFETIME = timedelta(hours=24)


@transaction.atomic
def issue_auth_key(user: User, *, mailed: bool = False) -> str:
    """Replaces the user's earlier key, if any."""
    key = secrets.token_urlsafe(24)
    User.objects.filter(pk=user.pk).update(
        auth_key_hash=hash_key(key),
        auth_key_expires_on=timezone.now() + LIFETIME,
        auth_key_mailed=mailed,
    )
    announce([Change("mail_auth_key" if mailed else "new_auth_key", user, {}, {})])
    return key


def is_auth_key(user: User, key: str) -> bool:
    return (
        user.allow_auth_key
        and constant_time_compare(user.auth_key_hash or "", hash_key(key))
        and user.auth_key_expires_on > timezone.now()
    )


def use_up_auth_key(user: User, key: str) -> bool:
    """True for exactly one of any number of callers at once."""
    unused = User.objects.filter(pk=user.pk, auth_key_hash=hash_key(key))
    return unused.update(auth_key_hash=None) == 1
