import psutil

from bench.servers import is_listening, wait_for


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_killed_serve_takes_its_web_server_and_worker_along(serve):
    server = serve("--workers", "1")
    family = psutil.Process(server.process.pid).children(recursive=True)
    working = [process for process in family if process.name() != "sh"]
    assert len(working) >= 3

    server.process.kill()

    wait_for(lambda: not any(map(is_alive, working)), 45, "the children to end")
    assert not is_listening(server.port)
