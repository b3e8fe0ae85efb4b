"""The page and its service worker. They hold no data, so they need no key."""

import hashlib
import json
from functools import cache
from typing import NamedTuple

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from events.phone import decoder
from events.scanning.links import PAGE

_ASSETS = decoder.FOLDER.parent
_KEPT_OFFLINE = (".js", ".css", ".wasm", ".svg")
_HEADERS = {
    "Cache-Control": "no-cache",
    "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
}


class _Release(NamedTuple):
    page: str
    worker: str


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_release().page, headers=_HEADERS)


@require_safe
def service_worker(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_release().worker, content_type="text/javascript", headers=_HEADERS)


@cache
def _release() -> _Release:
    """The worker names a hash of all that it keeps, so any change reaches the phones."""
    html = render_to_string("scan/page.html", {"has_decoder": decoder.is_installed()})
    files = sorted(path for path in _ASSETS.rglob("*") if path.suffix in _KEPT_OFFLINE)
    version = hashlib.sha256(b"".join([html.encode(), *(path.read_bytes() for path in files)]))
    urls = [f"{settings.STATIC_URL}scan/{path.relative_to(_ASSETS).as_posix()}" for path in files]
    context = {"version": version.hexdigest()[:16], "urls": json.dumps([PAGE, *urls])}
    return _Release(html, render_to_string("scan/worker.js", context))
