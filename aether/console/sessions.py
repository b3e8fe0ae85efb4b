from contextlib import suppress

from django.contrib.sessions.exceptions import SessionInterrupted
from django.contrib.sessions.middleware import SessionMiddleware
from django.db import connection
from django.http import HttpRequest, HttpResponse

from aether.db.locks import waiting_at_most

_SECONDS = 0.25


class ImpatientSessionMiddleware(SessionMiddleware):
    """On SQLite, a page that only shows something does not wait for a long write to end.

    All that its session may then forget is that a message was shown, or the default account.
    """

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        page = request.resolver_match and request.resolver_match.url_name
        only_shows = request.method in ("GET", "HEAD") and page != "two_step"
        if connection.vendor != "sqlite" or not only_shows or not request.session.modified:
            return super().process_response(request, response)
        with suppress(SessionInterrupted), waiting_at_most(_SECONDS):
            return super().process_response(request, response)
        return response
