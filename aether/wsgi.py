import os
from collections.abc import Iterable
from typing import Any

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "aether.settings")

_django = get_wsgi_application()

# Django takes a body with no Content-Length for an empty one. The readers have their own limits.
_UNKNOWN_LENGTH = str(2**62)


def application(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
    if "HTTP_TRANSFER_ENCODING" in environ and not environ.get("CONTENT_LENGTH"):
        environ["CONTENT_LENGTH"] = _UNKNOWN_LENGTH
    response: Any = _django(environ, start_response)
    if not hasattr(response, "content"):
        return response
    # The server sends a list in one piece, and anything else chunk by chunk.
    body = [response.content]
    response.close()
    return body
