"""Feeds the group `changes`. Each client has its own place, so a slow one misses nothing."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from live.feed.cursors import CursorGone
from live.feed.numbering import current_feeds
from live.feed.reading import read_page
from live.sockets.admission import CHANGES
from live.sockets.client import Client, Close
from live.sockets.messages import Message

_PAGE = 500


class Place(NamedTuple):
    account_id: str
    position: int
    types: frozenset[str]


class News(NamedTuple):
    texts: list[str]
    position: int


def by_place(listeners: Iterable[Client]) -> Mapping[Place, list[Client]]:
    found = defaultdict(list)
    for client in listeners:
        readable = client.rights.readable_types
        if not client.asked_types <= readable:
            client.end(Close.POLICY, "You may no longer read all the types that you follow.")
        elif client.is_keeping_up:
            types = client.asked_types or readable
            found[Place(client.account_id, client.position, types)].append(client)
    return found


def read_news(places: Collection[Place]) -> dict[Place, News | CursorGone]:
    feeds = current_feeds({place.account_id for place in places})
    found: dict[Place, News | CursorGone] = {}
    for place in places:
        feed = feeds[place.account_id]
        try:
            items, position, has_more = read_page(feed, place.position, place.types, _PAGE)
        except CursorGone as gone:
            found[place] = gone
        else:
            texts = [Message("msg", "group", payload=item).as_text(CHANGES) for item in items]
            found[place] = News(texts, position if has_more else max(position, feed.end))
    return found


def push_news(clients: Iterable[Client], news: News | CursorGone) -> None:
    for client in clients:
        if isinstance(news, CursorGone):
            client.end(Close.POLICY, news.detail)
            continue
        client.position = news.position
        for text in news.texts:
            client.push(text)
