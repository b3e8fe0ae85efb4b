"""A delivery's steps. Each is in the database before the next begins, so none is lost."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from django.utils import timezone

from aether.db.transactions import atomic_with_retry
from aether.json_encoding import to_json
from live.feed.reading import read_page
from live.models import Delivery, Feed, Subscription, Webhook
from live.webhooks.managing import pause
from live.webhooks.signing import signed_headers
from users.outbound import NoAnswer, post

GIVE_UP_AFTER = timedelta(days=3)
TIMEOUT_SECONDS = 10
_LOST_AFTER = timedelta(seconds=2 * TIMEOUT_SECONDS)
_LONGEST_WAIT_SECONDS = 15 * 60
# As a range, because SQLite uses no index for IS NOT NULL.
_ALL_TIME = datetime(2000, 1, 1, tzinfo=UTC), datetime(9000, 1, 1, tzinfo=UTC)


class Outcome(NamedTuple):
    delivered: bool
    text: str


def webhooks_under_way() -> set[str]:
    """Those with a change that has yet to arrive. The index on `due_on` finds these few."""
    unfinished = Delivery.objects.filter(kind=Delivery.Kind.CHANGE, due_on__range=_ALL_TIME)
    return set(unfinished.values_list("webhook", flat=True))


@atomic_with_retry
def line_up(webhook: Webhook, feed: Feed) -> None:
    """Makes the next change a delivery, unless one is still on its way."""
    running = Subscription.objects.filter(webhook=webhook, paused_on=None)
    subscription = running.select_for_update().first()
    if subscription is None or webhook.pk in webhooks_under_way():
        return
    after = max(subscription.position, feed.pruned_of(webhook.types))  # pruned during a pause
    page = read_page(feed, after, webhook.types, limit=1)
    running.update(position=page.position)
    for item in page.items:
        Delivery.objects.create(
            webhook=webhook,
            kind=Delivery.Kind.CHANGE,
            message_id=f"msg_{item['cursor']}",
            message=item,
            due_on=timezone.now(),
        )


def claim(delivery: Delivery) -> bool:
    """False if another worker was first. If this one dies, the delivery falls due again."""
    now = timezone.now()
    due = Delivery.objects.filter(pk=delivery.pk, tries=delivery.tries, due_on__lte=now)
    delivery.tries += 1
    return bool(due.update(tries=delivery.tries, tried_on=now, due_on=now + _LOST_AFTER))


def attempt(delivery: Delivery) -> Outcome:
    """It needs no database, so it can wait in a thread of its own."""
    body, webhook = to_json(delivery.message), delivery.webhook
    headers = signed_headers(webhook.secret, delivery.message_id, body)
    headers |= {"Content-Type": "application/json", "User-Agent": "Aether"}
    try:
        status = post(webhook.url, headers, body, TIMEOUT_SECONDS)
    except NoAnswer as cause:
        return Outcome(False, f"Failed: {cause}")
    note = ", a redirect, which is not followed" if 300 <= status < 400 else ""
    return Outcome(200 <= status < 300, f"Answered {status}{note}")


@atomic_with_retry
def settle(delivery: Delivery, outcome: Outcome) -> None:
    now, due_on = timezone.now(), None
    this_try = Delivery.objects.filter(pk=delivery.pk, tries=delivery.tries)
    if delivery.kind == Delivery.Kind.CHANGE:
        subscription = Subscription.objects.filter(webhook=delivery.webhook)
        if outcome.delivered:
            subscription.exclude(failing_since=None).update(failing_since=None)
        else:
            due_on = now + timedelta(seconds=min(2**delivery.tries, _LONGEST_WAIT_SECONDS))
            subscription.filter(failing_since=None).update(failing_since=now)
            if subscription.filter(failing_since__lte=now - GIVE_UP_AFTER).exists():
                pause(delivery.webhook)
    this_try.update(delivered=outcome.delivered, outcome=outcome.text, due_on=due_on)
