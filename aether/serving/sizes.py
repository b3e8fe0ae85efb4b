"""How large a body may be, and which routes may take more."""

from django.conf import settings
from django.urls import Resolver404, get_resolver

from aether.errors import BadInput, TooLarge

MEGABYTE = 1024 * 1024
MAX_BODY_BYTES = 10 * MEGABYTE
# An upload up to this size is received without asking its view: a trial would cost more.
SMALL_UPLOAD_BYTES = MEGABYTE
# Django takes a body with no Content-Length for an empty one. The readers have their own limits.
UNKNOWN_LENGTH = str(2**62)
CONSOLE_PREFIX = "/admin/"


def largest_upload() -> int:
    return (settings.AETHER_MAX_UPLOAD_MB + 1) * MEGABYTE  # with room for the form around it


def may_take_upload(path: str) -> bool:
    return path.startswith(CONSOLE_PREFIX) or is_upload_route(path.removesuffix("/"))


def is_upload_route(path: str) -> bool:
    try:
        view = get_resolver().resolve(path).func
    except Resolver404:
        return False
    return getattr(getattr(view, "cls", view), "takes_upload", False)


def too_large(limit: int) -> TooLarge:
    return TooLarge(f"The body exceeds the limit of {limit // MEGABYTE} MB.")


def cut_off() -> BadInput:
    return BadInput.at("body", "Was cut off before its end, so nothing was done.")
