from collections.abc import Iterable
from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.operations import fields
from live import access
from live.feed.cursors import cursor_at, number_in
from live.feed.numbering import current_feed
from live.feed.reading import read_page

MAX_LIMIT = 1000


class ChangesSerializer(serializers.Serializer[Any]):
    cursor = fields.Text(required=False, help_text="Without it: no rows, and the present cursor.")
    types = fields.Text(required=False, help_text="With commas. By default, all that you may read.")
    limit = fields.Integer(default=100, min_value=1, help_text="At most 1,000 are served.")


def named_types(parameters: Iterable[str]) -> list[str]:
    return [name for text in parameters for name in map(str.strip, text.split(",")) if name]


class ChangesView(ApiView):
    rights = {"GET": access.LISTEN}

    def get(self, request: HttpRequest) -> HttpResponse:
        account_id, asked = self.account_id(), self.query(ChangesSerializer)
        readable = access.readable_types(self.caller)
        types = access.chosen_types(readable, named_types(request.GET.getlist("types")))
        feed = current_feed(account_id)
        after = number_in(feed, asked["cursor"]) if "cursor" in asked else feed.latest_of(readable)
        page = read_page(feed, after, types, min(asked["limit"], MAX_LIMIT))
        return reply(page.items, has_more=page.has_more, next_cursor=cursor_at(feed, page.position))
