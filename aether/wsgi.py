"""For other servers than `aether serve`, which runs `aether.asgi`."""

import os
from collections.abc import Iterable
from typing import Any

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "aether.settings")

_django = get_wsgi_application()

from aether.serving.whole_bodies import call_with_whole_body  # noqa: E402


def application(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
    response: Any = call_with_whole_body(_django, environ, start_response)
    if not hasattr(response, "content"):
        return response
    # The server sends a list in one piece, and anything else chunk by chunk.
    body = [response.content]
    response.close()
    return body
