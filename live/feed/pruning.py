from datetime import datetime
from itertools import takewhile

from aether.db.transactions import atomic_with_retry
from live.models import Feed, FeedItem

_BATCH = 1000


def prune(before: datetime, through: int) -> None:
    """Deletes the scope's changes from the oldest on, in short transactions, up to both limits."""
    numbered = FeedItem.objects.filter(number__gt=0, number__lte=through).order_by("number")
    while (first := numbered.first()) and first.created_on < before:
        oldest = numbered.values_list("created_on", "type_name", "number")[:_BATCH]
        old = takewhile(lambda row: row[0] < before, oldest)
        highest = {name: number for _, name, number in old if number}
        _announce(highest)
        numbered.filter(number__lte=max(highest.values(), default=0)).delete()


@atomic_with_retry
def _announce(highest: dict[str, int]) -> None:
    feed = Feed.objects.select_for_update().get()
    raised = {name: max(number, feed.pruned.get(name, 0)) for name, number in highest.items()}
    Feed.objects.filter(pk=feed.pk).update(pruned=feed.pruned | raised)
