def test_open_socket_does_not_keep_the_server_from_stopping(serve, join, ours):
    server = serve()
    socket = join(server, ours.api, "changes")
    assert socket.so_far() == []

    server.process.terminate()

    assert server.process.wait(25) == 0  # at 30 s it would be killed
    assert socket.ending()[0] == 1006
    assert "Traceback" not in server.log
