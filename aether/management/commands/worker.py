import logging
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from types import ModuleType
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser
from django.db import OperationalError, close_old_connections, connection

from aether import broker
from aether.db.time_limits import no_read_limit
from aether.discovery import app_modules
from aether.management.base import AetherCommand, Result
from aether.tenancy.changes import Actor, acting_as

logger = logging.getLogger(__name__)

_REST_AFTER_FAILURE_SECONDS = 1


class Command(AetherCommand):
    help = "Run jobs, webhooks and the periodic sweep. Any number of workers may run at once."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--concurrency", type=int, default=2, help="jobs at once; default: %(default)s"
        )

    def run(self, **options: Any) -> Result:
        from celery import signals
        from celery.exceptions import CPendingDeprecationWarning, SecurityWarning
        from redis.exceptions import RedisError

        from aether.celery import app

        if options["concurrency"] < 1:
            raise CommandError("--concurrency must be at least 1.")
        with suppress(RedisError, OSError):  # Celery waits for a broker that is merely down
            broker.check()
        connection.close()
        # With a receiver here, Celery leaves Django's logging as it is.
        signals.setup_logging.connect(lambda **_: None, weak=False)
        # It warns of running as root because of pickle, which this app does not accept.
        warnings.simplefilter("ignore", SecurityWarning)
        warnings.simplefilter("ignore", CPendingDeprecationWarning)  # about late acks, unused here
        worker = app.Worker(
            # Threads suffice: the heavy work is done by child processes.
            pool_cls="threads",
            concurrency=options["concurrency"],
            quiet=True,
            redirect_stdouts=False,
            without_gossip=True,
            without_heartbeat=True,
            without_mingle=True,
        )
        if not self.quiet:
            self.stdout.write("Waiting for jobs (Ctrl-C stops)")
            self.stdout.flush()
        stopping = threading.Event()
        signals.worker_shutting_down.connect(lambda **_: stopping.set(), weak=False)
        heart = threading.Thread(target=_keep_beating, args=(stopping,), daemon=True)
        signals.worker_ready.connect(lambda **_: heart.start(), weak=False)
        # Not Celery beat, which needs the broker. A thread each, so that none delays another.
        chores = [(m, m.sweep, settings.AETHER_SWEEP_SECONDS) for m in app_modules("housekeeping")]
        chores += [(module, module.turn, 0) for module in app_modules("background")]
        for chore in chores:
            threading.Thread(target=_keep_doing, args=(*chore, stopping), daemon=True).start()
        worker.start()
        if worker.exitcode and not stopping.is_set():
            raise CommandError(f"The worker ended with status {worker.exitcode}.")
        return {"stopped": True}

    def describe(self, result: Result) -> str:
        return "" if self.quiet else "Stopped."


def _keep_beating(stopping: threading.Event) -> None:
    while not stopping.is_set():
        with suppress(Exception):  # /health then names the broker itself
            broker.leave_heartbeat()
        stopping.wait(broker.HEARTBEAT_SECONDS)


def _keep_doing(
    module: ModuleType, chore: Callable[[], None], rest: float, stopping: threading.Event
) -> None:
    while not stopping.is_set():
        seconds = max(rest, _REST_AFTER_FAILURE_SECONDS)
        try:
            close_old_connections()
            with acting_as(Actor("job", module.__name__)), no_read_limit():
                chore()
            seconds = rest
        except OperationalError as error:
            logger.error("The sweep in %s cannot reach the database: %s", module.__name__, error)
        except Exception:
            logger.exception("The sweep in %s failed.", module.__name__)
        stopping.wait(seconds)
