"""Who is at the other end. What reads the database here runs in a request thread."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import parse_qs, unquote_to_bytes

from django.http import HttpRequest

from aether.access.actions import require_action
from aether.access.caller import Caller
from aether.access.tokens import read_token
from aether.api.authentication import identify
from aether.api.throttles import require_within_rate
from aether.db.storable import text_fault
from aether.errors import BadInput, Forbidden, NotFound
from aether.serving.environ import Environ
from live import access
from live.feed.cursors import CursorGone, number_in
from live.feed.numbering import current_feed
from live.feed.views import named_types
from live.sockets.messages import MAX_ID_LENGTH

CHANGES = "changes"  # the group that hears the feed

_ROUTE = re.compile(rb"/v3/ws/group/([^/]+)/client/([^/]+)/?")


@dataclass(frozen=True)
class Credentials:
    key: str = field(repr=False)
    token: str = field(repr=False)
    account_id: str


class Joining(NamedTuple):
    """What a client asks for as it connects."""

    group_id: str
    client_id: str
    credentials: Credentials
    types: list[str]
    cursor: str


class Rights(NamedTuple):
    caller: Caller
    account_id: str
    token_expiry: float | None
    readable_types: frozenset[str]


class Admission(NamedTuple):
    rights: Rights
    position: int  # in the feed


def read_joining(raw_path: bytes, environ: Environ) -> Joining:
    if not (route := _ROUTE.fullmatch(raw_path)):
        raise NotFound("No such route.")
    query = parse_qs(environ["QUERY_STRING"])
    last = {name: values[-1] for name, values in query.items()}
    if not last.get("api_key"):
        raise Forbidden("API key required: send api_key.")
    credentials = Credentials(last["api_key"], last.get("jwt", ""), last.get("x_account_id", ""))
    ids = _own_id("group_id", route[1]), _own_id("client_id", route[2])
    return Joining(*ids, credentials, named_types(query.get("types", ())), last.get("cursor", ""))


def admit(asked: Joining) -> Admission:
    rights = rights_of(asked.credentials)
    require_within_rate(rights.caller.key)
    if asked.group_id != CHANGES:
        return Admission(rights, 0)
    types = access.chosen_types(rights.readable_types, asked.types)
    feed = current_feed(rights.account_id)
    position = number_in(feed, asked.cursor) if asked.cursor else feed.end
    if feed.pruned_of(types) > position:
        raise CursorGone
    return Admission(rights, position)


def rights_of(credentials: Credentials) -> Rights:
    """As for a request with these three in its headers."""
    request = HttpRequest()
    request.META = {
        "HTTP_X_AETHER_API_KEY": credentials.key,
        "HTTP_AUTHORIZATION": f"Bearer {credentials.token}",
        "HTTP_X_ACCOUNT_ID": credentials.account_id,
    }
    caller = identify()(request)
    require_action(caller, access.LISTEN)
    assert caller.account_id, "LISTEN takes a context, and nothing here asks for bypass"
    token = credentials.token.strip()
    expiry = read_token(token)["exp"] if token else None
    return Rights(caller, caller.account_id, expiry, access.readable_types(caller))


def _own_id(name: str, quoted: bytes) -> str:
    text = unquote_to_bytes(quoted).decode(errors="surrogateescape")
    if len(text) > MAX_ID_LENGTH or text_fault(text):
        raise BadInput.at(name, f"Must be text of at most {MAX_ID_LENGTH} characters.")
    return text
