"""A cursor is a change's number, sealed: a gap would tell of changes closed to its holder."""

import hmac
import re
import struct
from base64 import urlsafe_b64decode, urlsafe_b64encode
from functools import cache

from django.utils.crypto import salted_hmac

from aether.errors import AetherError, BadInput
from live.models import Feed

_CONTENT = struct.Struct(">Q4s")  # the number, and which feed of the account gave it
_TAG_BYTES = 9
_CURSOR = re.compile(r"[\w-]{28}", re.ASCII)


class CursorGone(AetherError):
    status = 410

    def __init__(self) -> None:
        super().__init__(
            "The changes after this cursor are no longer kept."
            " Take the present cursor, then read the records again."
        )


def cursor_at(feed: Feed, number: int) -> str:
    content = _CONTENT.pack(number, _edition(feed, number))
    tag = _tag(feed, content)
    return urlsafe_b64encode(tag + _masked(content, tag)).decode()


def number_in(feed: Feed, cursor: str) -> int:
    sealed = urlsafe_b64decode(cursor) if _CURSOR.fullmatch(cursor) else b""
    tag = sealed[:_TAG_BYTES]
    content = _masked(sealed[_TAG_BYTES:], tag)
    if not hmac.compare_digest(tag, _tag(feed, content)):
        raise BadInput.at("cursor", "Is not a cursor of this account's feed.")
    number, edition = _CONTENT.unpack(content)
    # The account has come back from an archive or a backup, and its numbers will be given again.
    if edition != _edition(feed, number) or number > feed.end:
        raise CursorGone
    return number


def _edition(feed: Feed, number: int) -> bytes:
    return feed.pk[-4:].encode() if number else bytes(4)


def _tag(feed: Feed, content: bytes) -> bytes:
    return hmac.digest(_key("tag"), content + feed.account_id.encode(), "sha256")[:_TAG_BYTES]


def _masked(content: bytes, tag: bytes) -> bytes:
    mask = hmac.digest(_key("mask"), tag, "sha256")
    return bytes(a ^ b for a, b in zip(content, mask, strict=False))


@cache
def _key(purpose: str) -> bytes:
    return salted_hmac("feed cursor", purpose, algorithm="sha256").digest()
