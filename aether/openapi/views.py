from django.http import FileResponse, HttpRequest

from aether.errors import MethodNotAllowed
from aether.openapi import DOCUMENT_PATH


def document(request: HttpRequest) -> FileResponse:
    if request.method not in ("GET", "HEAD"):
        raise MethodNotAllowed("This route takes GET.", headers={"Allow": "GET"})
    return FileResponse(DOCUMENT_PATH.open("rb"), content_type="application/json")
