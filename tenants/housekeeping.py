from django.db import connection

from aether.api.idempotency import forget_old_replies
from aether.db.text_keys.installing import refresh_keys
from aether.throttling import forget_old_attempts
from tenants.recently_deleted import keeping


def sweep() -> None:
    forget_old_attempts()
    forget_old_replies()
    keeping.discard_expired()
    refresh_keys(connection)
