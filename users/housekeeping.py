from django.contrib.sessions.backends.db import SessionStore


def sweep() -> None:
    SessionStore.clear_expired()
