"""Finds what is due and posts it.

One thread does all that needs the database, and each post waits in another. As Celery tasks, two
slow receivers would take a worker's two slots from every other webhook, and from media jobs.
"""

from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread

from django.utils import timezone

from aether.tenancy.scope import Scope, account_scope, unscoped
from live.feed.numbering import current_feeds
from live.models import Delivery, Subscription
from live.webhooks import deliveries
from live.webhooks.deliveries import Outcome

_POLL_SECONDS = 0.25


class Dispatcher:
    def __init__(self) -> None:
        self._finished: SimpleQueue[tuple[Delivery, Outcome]] = SimpleQueue()

    def turn(self) -> None:
        """Starts what is due, then waits a moment for what ends."""
        self._line_up()
        for delivery in self._due():
            with account_scope(delivery.account_id):
                if deliveries.claim(delivery):
                    Thread(target=self._post, args=(delivery,), daemon=True).start()
        with suppress(Empty):
            self._settle(*self._finished.get(timeout=_POLL_SECONDS))
            while True:
                self._settle(*self._finished.get_nowait())

    def _line_up(self) -> None:
        with _every_account():
            running = Subscription.objects.filter(paused_on=None, account__enable=True)
            found = list(running.select_related("webhook"))
            under_way = deliveries.webhooks_under_way() if found else set()
        idle = [each for each in found if each.webhook_id not in under_way]
        feeds = current_feeds({each.account_id for each in idle}) if idle else {}
        for each in idle:
            if each.position < feeds[each.account_id].latest_of(each.webhook.types):
                with account_scope(each.account_id):
                    deliveries.line_up(each.webhook, feeds[each.account_id])

    def _due(self) -> list[Delivery]:
        with _every_account():
            due = Delivery.objects.filter(due_on__lte=timezone.now(), account__enable=True)
            found = list(due.select_related("webhook__subscription"))
        return [d for d in found if d.kind != Delivery.Kind.CHANGE or not d.webhook.is_paused]

    def _post(self, delivery: Delivery) -> None:
        self._finished.put((delivery, deliveries.attempt(delivery)))

    def _settle(self, delivery: Delivery, outcome: Outcome) -> None:
        with account_scope(delivery.account_id):
            deliveries.settle(delivery, outcome)


def _every_account() -> Scope:
    return unscoped("what is due is found in every account")
