from collections.abc import Callable
from typing import TypeVar

from django.db import InterfaceError, OperationalError, close_old_connections

from aether.db.time_limits import request_limits
from aether.errors import Unavailable
from aether.serving.threads import RETRY_SOON, FairThreads

T = TypeVar("T")


async def with_database(threads: FairThreads, purpose: str, work: Callable[[], T]) -> T:
    """Borrows a request thread and its connection. Each purpose has one account's share of them.

    It waits as long as it must: a whole hall reconnects at once after a restart.
    """

    def run() -> T:
        try:
            with request_limits():
                close_old_connections()
                return work()
        except (OperationalError, InterfaceError) as error:
            raise Unavailable("The database is unavailable.", headers=RETRY_SOON) from error

    return await threads.run(("sockets", purpose), run, is_new=False)
