import select
import socket
import time
from contextlib import ExitStack

import pytest

from aether.serving.connections import Connections

pytestmark = pytest.mark.skipif(not hasattr(socket, "TCP_USER_TIMEOUT"), reason="needs Linux")


def test_sweep_drops_silent_and_given_up_connections_and_no_others():
    connections, clients = Connections(), {}
    with socket.create_server(("127.0.0.1", 0)) as listener, ExitStack() as stack:
        address = listener.getsockname()
        connections._is_watching = True  # without a sweeping thread, which would outlive the test
        for name in ("silent", "in hand", "given up", "talking"):
            clients[name] = stack.enter_context(socket.create_connection(address))
            stack.enter_context(listener.accept()[0])

        def dropped():
            return {name for name, end in clients.items() if select.select([end], [], [], 0.05)[0]}

        connections.begin_request(clients["in hand"].getsockname())
        connections.hang_up(clients["given up"].getsockname())
        time.sleep(1.1)
        connections.sweep(address[1], 60)
        assert dropped() == {"given up"}

        clients["talking"].send(b"G")
        connections.sweep(address[1], 1)
        assert dropped() == {"given up", "silent"}
