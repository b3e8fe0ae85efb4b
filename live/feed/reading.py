from collections.abc import Collection
from typing import NamedTuple, TypedDict

from aether.json_encoding import to_json
from aether.tenancy.scope import reading_scope
from live.feed.cursors import CursorGone, cursor_at
from live.models import Feed, FeedItem


class Item(TypedDict):
    """What the feed lists, a socket pushes and a webhook posts."""

    cursor: str
    action: str
    obj_type: str
    obj_id: str
    occurred_on: str


class Page(NamedTuple):
    items: list[Item]
    position: int  # of the last item; a reader's place never moves for a change that it cannot see
    has_more: bool


def read_page(feed: Feed, after: int, types: Collection[str], limit: int) -> Page:
    latest = feed.latest_of(types)
    if latest <= after:
        return Page([], after, has_more=False)
    with reading_scope([feed.account_id]):
        wanted = FeedItem.objects.filter(number__gt=after, number__lte=latest, type_name__in=types)
        rows = list(wanted.order_by("number")[:limit])
        # Only now, since pruning says how far it will go before it deletes.
        if Feed.objects.get().pruned_of(types) > after:
            raise CursorGone
    position = (rows[-1].number if rows else None) or latest
    return Page([_item(feed, row) for row in rows], position, has_more=position < latest)


def _item(feed: Feed, row: FeedItem) -> Item:
    return Item(
        cursor=cursor_at(feed, row.number or 0),
        action=row.action,
        obj_type=row.type_name,
        obj_id=row.record_id,
        occurred_on=to_json(row.created_on).decode().strip('"'),
    )
