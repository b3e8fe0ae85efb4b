"""What the API and the console do with webhooks."""

import secrets
from collections.abc import Collection

from django.db import transaction
from django.utils import timezone

from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput, Conflict, NotFound
from aether.json_encoding import to_json
from aether.tenancy.changes import Change, announce
from live.feed.numbering import current_feed
from live.models import Delivery, Subscription, Webhook
from live.webhooks.signing import new_secret
from users.outbound import url_fault

MAX_WEBHOOKS = 20


def create_webhook(account_id: str, url: str, types: Collection[str]) -> Webhook:
    """It posts the changes from now on."""
    if fault := url_fault(url):
        raise BadInput.at("url", fault)
    if Webhook.objects.count() >= MAX_WEBHOOKS:
        raise Conflict(f"An account may have {MAX_WEBHOOKS} webhooks. Delete one first.")
    position = current_feed(account_id).end
    with transaction.atomic():
        webhook = Webhook.objects.create(url=url, types=sorted(types), secret=new_secret())
        Subscription.objects.create(webhook=webhook, position=position)
    return webhook


def find_webhook(webhook_id: str) -> Webhook:
    if webhook := Webhook.objects.filter(pk=webhook_id).first():
        return webhook
    raise NotFound("No webhook of this account has this ID.")


@atomic_with_retry
def delete_webhook(webhook: Webhook) -> None:
    _locked_subscription(webhook)  # so that the worker adds no delivery meanwhile
    webhook.delete()


@atomic_with_retry
def pause(webhook: Webhook) -> None:
    running = Subscription.objects.filter(webhook=webhook, paused_on=None)
    if running.update(paused_on=timezone.now()):
        announce([Change("pause", webhook, {}, {})])


def resume(webhook: Webhook) -> bool:
    """Whether it goes on from where it stopped. If not, changes were pruned, or it was imported."""
    feed = current_feed(webhook.account_id)
    with transaction.atomic():
        announce([Change("resume", webhook, {}, {})])
        if (subscription := _locked_subscription(webhook)) is None:
            Subscription.objects.get_or_create(webhook=webhook, defaults={"position": feed.end})
            return False
        Subscription.objects.filter(webhook=webhook).update(paused_on=None, failing_since=None)
        webhook.deliveries.exclude(due_on=None).update(due_on=timezone.now())
    return feed.pruned_of(webhook.types) <= subscription.position


def resend(delivery: Delivery) -> None:
    """Under the same ID, so that a receiver can tell that it is a repeat."""
    waiting = Delivery.objects.filter(pk=delivery.pk).exclude(due_on=None)
    if delivery.webhook.is_paused or not waiting.update(due_on=timezone.now()):
        _send_once(delivery.webhook, Delivery.Kind.RESEND, delivery.message_id, delivery.message)


def send_test(webhook: Webhook) -> None:
    message = {
        "cursor": None,
        "action": "test",
        "obj_type": "webhook",
        "obj_id": webhook.pk,
        "occurred_on": to_json(timezone.now()).decode().strip('"'),
    }
    _send_once(webhook, Delivery.Kind.TEST, f"test_{secrets.token_hex(12)}", message)


def _send_once(webhook: Webhook, kind: str, message_id: str, message: object) -> None:
    Delivery.objects.create(
        webhook=webhook, kind=kind, message_id=message_id, message=message, due_on=timezone.now()
    )


def _locked_subscription(webhook: Webhook) -> Subscription | None:
    return Subscription.objects.select_for_update().filter(webhook=webhook).first()
