"""One HTTP/2 request, by frames. Unlike httpx and curl, it hears a reply while still sending."""

from h2.connection import H2Connection
from h2.events import DataReceived, StreamEnded


def begin_post(path, headers, scheme="http"):
    connection = H2Connection()
    connection.initiate_connection()
    pseudo = {":method": "POST", ":path": path, ":scheme": scheme, ":authority": "localhost"}
    connection.send_headers(1, list((pseudo | headers).items()))
    return connection


def reply_body(connection, wire, filler_bytes=0):
    """Until the reply ends, it sends as much of the filler as the server has room for."""
    events = []
    while not any(isinstance(event, StreamEnded) for event in events):
        frame = connection.max_outbound_frame_size
        while size := min(filler_bytes, connection.local_flow_control_window(1), frame):
            filler_bytes -= size
            connection.send_data(1, b"x" * size, end_stream=not filler_bytes)
        wire.sendall(connection.data_to_send())
        received = wire.recv(65536)
        assert received, f"The connection closed after {events}"
        events += connection.receive_data(received)
    return b"".join(event.data for event in events if isinstance(event, DataReceived))
