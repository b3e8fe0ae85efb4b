from datetime import timedelta

from django.conf import settings
from django.utils import timezone

from aether.tenancy.references import batches
from aether.tenancy.scope import account_scope, unscoped
from live.feed.numbering import current_feeds
from live.feed.pruning import prune
from live.models import Delivery, FeedItem, Subscription


def sweep() -> None:
    before = timezone.now() - timedelta(days=settings.AETHER_FEED_DAYS)
    with unscoped("old changes and deliveries are pruned in every account"):
        account_ids = list(FeedItem.objects.values_list("account", flat=True).distinct())
        running = list(Subscription.objects.filter(paused_on=None).select_related("webhook"))
        finished = Delivery.objects.filter(due_on=None, created_on__lt=before)
        for ids in batches(list(finished.values_list("pk", flat=True)[:50_000])):
            Delivery.objects.filter(pk__in=ids).delete()
    for account_id, feed in current_feeds(account_ids).items():
        # What a webhook has yet to post is kept, however long the worker was away.
        unposted = [
            each.position
            for each in running
            if each.account_id == account_id and each.position < feed.latest_of(each.webhook.types)
        ]
        with account_scope(account_id):
            prune(before, through=min(unposted, default=feed.end))
