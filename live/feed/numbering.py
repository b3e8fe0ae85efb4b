from collections.abc import Collection

from django.db import OperationalError, connection

from aether.db.locks import waiting_at_most
from aether.db.transactions import atomic_with_retry
from aether.tenancy.scope import account_scope, reading_scope
from live.models import Feed, FeedItem

_BATCH = 900
_PATIENCE_SECONDS = 1
_LOCK_TIMEOUTS = (1205, "database is locked")


def current_feed(account_id: str) -> Feed:
    return current_feeds([account_id])[account_id]


def current_feeds(account_ids: Collection[str]) -> dict[str, Feed]:
    """With all that is committed numbered. When there is nothing new it only reads, twice."""
    with reading_scope(account_ids):
        unnumbered = FeedItem.objects.filter(number=None).values_list("account", flat=True)
        behind = list(unnumbered.distinct())
    for account_id in behind:
        with account_scope(account_id):
            _catch_up()
    with reading_scope(account_ids):
        stored = {feed.account_id: feed for feed in Feed.objects.all()}
    return {each: stored.get(each) or Feed(account_id=each) for each in account_ids}


def _catch_up() -> None:
    """An import holds SQLite's one lock for long. The next reader then does this."""
    try:
        with waiting_at_most(_PATIENCE_SECONDS):
            Feed.objects.get_or_create()
            while _number_batch() == _BATCH:
                pass
    except OperationalError as error:
        if error.args[0] not in _LOCK_TIMEOUTS:
            raise


@atomic_with_retry
def _number_batch() -> int:
    feed = Feed.objects.select_for_update().first()
    # A plain read, which neither sees nor waits for what is not committed.
    unnumbered = FeedItem.objects.filter(number=None).order_by("id")
    types = dict(unnumbered.values_list("id", "type_name")[:_BATCH])
    if feed is None or not types:
        return 0
    shift = feed.end + 1 - min(types)  # numbers only have to rise, so they keep the IDs' gaps
    with connection.cursor() as cursor:
        # By ID alone. Given the account too, MariaDB may go through its index and meet a writer.
        places = ", ".join(["%s"] * len(types))
        sql = f"UPDATE feed_item SET number = id + %s WHERE id IN ({places})"
        cursor.execute(sql, [shift, *types])
    latest = feed.latest | {name: item_id + shift for item_id, name in types.items()}
    Feed.objects.filter(pk=feed.pk).update(latest=latest)
    return len(types)
