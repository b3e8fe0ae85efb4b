"""What becomes of each message that a client sends."""

import asyncio

from aether.access.actions import require_action
from aether.errors import AetherError, Forbidden, TooManyRequests
from aether.serving.environ import Receive, Send
from live import access
from live.sockets.admission import CHANGES
from live.sockets.client import BURST, MESSAGES_A_SECOND, Client, Close
from live.sockets.hub import Hub
from live.sockets.messages import MAX_MESSAGE_BYTES, Message, parse


async def converse(hub: Hub, client: Client, receive: Receive, send: Send) -> None:
    """Until the client leaves or is ended."""
    listening = asyncio.create_task(_listen(hub, client, receive))
    sending = asyncio.create_task(client.keep_sending(send))
    try:
        ends: list[asyncio.Future[object]] = [listening, client.ending]  # type: ignore[list-item]
        await asyncio.wait(ends, return_when=asyncio.FIRST_COMPLETED)
        if listening.done():
            listening.result()
    finally:
        listening.cancel()
        sending.cancel()


async def _listen(hub: Hub, client: Client, receive: Receive) -> None:
    while (frame := await receive())["type"] == "websocket.receive":
        text = frame.get("text")
        content = text or frame.get("bytes") or b""
        # One character more than could fit is enough to measure.
        size = len(text[: MAX_MESSAGE_BYTES + 1].encode()) if text else len(content)
        if size > MAX_MESSAGE_BYTES:
            client.end(Close.TOO_BIG, f"A message may have {MAX_MESSAGE_BYTES // 1024} KB.")
        if client.ending.done():
            return
        try:
            if not client.spend(size):
                raise TooManyRequests(
                    f"Too many messages: the limit is {MESSAGES_A_SECOND} a second,"
                    f" after {BURST} at once. This one was dropped."
                )
            await _act_on(hub, client, parse(text))
        except AetherError as error:
            about = {"status_code": error.status, "details": error.details}
            client.push(Message("error", msg=error.detail, payload=about).as_text(client.group_id))


async def _act_on(hub: Hub, client: Client, message: Message) -> None:
    if message.msg_type == "presence":
        answer = Message("presence", payload={"clients": await hub.presence(client)})
        client.push(answer.as_text(client.group_id))
    elif message.target == "echo":
        client.push(message.as_text(client.group_id, client.id))
    elif client.group_id == CHANGES:
        raise Forbidden(f"Only the server sends in the group {CHANGES}.")
    else:
        require_action(client.rights.caller, access.SEND_TO_OTHERS)
        await hub.send(client, message)
