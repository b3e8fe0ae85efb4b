import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.views.defaults import server_error


def server_error_page(request: HttpRequest) -> HttpResponse:
    """Plain text for a database that is out: the console's own layout needs it."""
    if not isinstance(sys.exception(), OperationalError | InterfaceError):
        return server_error(request)
    text = "The database is unavailable. Try again in a moment."
    return HttpResponse(text, "text/plain", status=503, headers={"Retry-After": "2"})
