"""What a client may send, and what the server makes of it."""

from datetime import UTC, datetime
from typing import Any, NamedTuple

import orjson

from aether.errors import BadInput
from aether.json_encoding import to_json

MAX_MESSAGE_BYTES = 64 * 1024
MAX_ID_LENGTH = 200

_VERSION = "3"
_TYPES = ("msg", "cmd", "heartbeat", "presence")
_TARGETS = ("direct", "group", "broadcast", "echo")
_FOR_THE_SERVER = ("heartbeat", "presence")  # these need no target


class Message(NamedTuple):
    msg_type: str
    target: str = "echo"
    to_id: str | None = None
    cmd: str | None = None
    msg: str | None = None
    payload: Any = None

    def as_text(self, group_id: str, from_id: str | None = None) -> str:
        """With no `from_id` it comes from the server, which no client can claim."""
        stamped = {"from_id": from_id, "group_id": group_id, "sent_at": datetime.now(UTC)}
        payload = {} if self.payload is None else self.payload
        try:
            whole = {"version": _VERSION, **self._asdict(), "payload": payload, **stamped}
            return to_json(whole).decode()
        except orjson.JSONEncodeError:
            raise BadInput.at("payload", "Is nested too deeply.") from None


def parse(text: str | None) -> Message:
    """Other fields are left out, and so is what the sender says of itself."""
    try:
        sent = orjson.loads(text or "")
    except orjson.JSONDecodeError:
        sent = None
    if not isinstance(sent, dict):
        raise BadInput.at("message", "Must be a JSON object, in a text frame.")
    if str(sent.get("version", _VERSION)) != _VERSION:
        raise BadInput.at("version", f'Must be "{_VERSION}".')
    if sent.get("msg_type") in _FOR_THE_SERVER and sent.get("target") is None:
        sent["target"] = "echo"
    for name, choices in ("msg_type", _TYPES), ("target", _TARGETS):
        if sent.get(name) not in choices:
            raise BadInput.at(name, f"Must be one of {', '.join(choices)}.")
    for name in "to_id", "cmd", "msg":
        if not isinstance(sent.get(name), str | None):
            raise BadInput.at(name, "Must be text.")
    if sent["target"] == "direct" and not sent.get("to_id"):
        raise BadInput.at("to_id", "Required for the target direct.")
    return Message._make(map(sent.get, Message._fields))
