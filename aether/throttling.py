"""Limits tries per subject. They are counted in the database, so Redis plays no part."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta

from django.utils import timezone
from django.utils.crypto import salted_hmac

from aether.db.locks import waiting_lock
from aether.db.transactions import atomic_with_retry
from aether.errors import TooManyRequests
from aether.models import Attempt

WINDOW = timedelta(minutes=15)


@dataclass(frozen=True)
class Throttle:
    name: str  # plural, as in "Too many failed logins"
    limit: int = 10

    @contextmanager
    def attempt(self, *subject: str) -> Iterator[None]:
        """Counts a failure if the block raises, and forgives the earlier ones if it does not.

        One subject's tries take turns, so that those still running are not taken for failures.
        """
        with waiting_lock(self._digest(subject), seconds=10):
            self.count(*subject)
            yield
            self.forgive(*subject)

    @contextmanager
    def counting_failures(self, *subject: str) -> Iterator[None]:
        """For a subject that many share: a success forgives nothing, and nobody waits a turn."""
        attempt = self.count(*subject)
        yield
        attempt.delete()

    def count(self, *subject: str) -> Attempt:
        """Count a try before it is made, so that tries made at once cannot outrun the limit.

        Call it outside any transaction that the failure would roll back.
        """
        now = timezone.now()
        attempt = Attempt.objects.create(subject=self._digest(subject), made_on=now)
        recent = Attempt.objects.filter(subject=attempt.subject, made_on__gt=now - WINDOW)
        times = list(recent.order_by("made_on").values_list("made_on", flat=True))
        if len(times) > self.limit:
            attempt.delete()  # a refused try does not prolong the wait
            seconds = max(1, math.ceil((times[0] + WINDOW - now).total_seconds()))
            raise TooManyRequests(
                f"Too many {self.name}. Try again in {math.ceil(seconds / 60)} minutes.",
                headers={"Retry-After": str(seconds)},
            )
        return attempt

    @atomic_with_retry
    def forgive(self, *subject: str) -> None:
        Attempt.objects.filter(subject=self._digest(subject)).delete()

    def _digest(self, subject: tuple[str, ...]) -> str:
        # Keyed, because people type passwords into the username box.
        return salted_hmac(self.name, "\0".join(subject), algorithm="sha256").hexdigest()


def forget_old_attempts() -> None:
    Attempt.objects.filter(made_on__lt=timezone.now() - WINDOW).delete()
