"""The Celery app. Import it where it is used: a web process that queues nothing never loads it.

A message only wakes a worker. What is to be done is in the database, where a sweep finds the
work whose message was lost, so nothing here retries or stores a result.
"""

import logging
import time
from contextlib import suppress
from pathlib import Path
from queue import Empty
from typing import Any
from uuid import uuid4

from celery import Celery, Task
from django.conf import settings
from django.db import close_old_connections
from kombu.transport import filesystem
from kombu.utils import json

from aether import broker
from aether.db.time_limits import no_read_limit
from aether.settings import redis_url
from aether.tenancy.changes import Actor, acting_as
from aether.tenancy.scope import account_scope

logger = logging.getLogger(__name__)

_IMPATIENT = {"max_retries": 0, "socket_timeout": broker.TIMEOUT_SECONDS}


class AccountTask(Task):
    """Its message begins with an account's ID. The function runs in that scope, on the rest."""

    typing = False  # the message has one argument more than the function

    def __call__(self, account_id: str, *args: Any) -> Any:
        close_old_connections()
        actor = Actor("job", self.name, self.request.id)
        with account_scope(account_id), acting_as(actor), no_read_limit():
            return self.run(*args)

    def send(self, account_id: str, *args: Any) -> bool:
        """Whether the broker took the message. A broker that is down costs about a second."""
        try:
            # A new connection: a pooled one that has died would be tried more than once.
            with self.app.connection_for_write(transport_options=_IMPATIENT) as connection:
                self.apply_async((account_id, *args), connection=connection, retry=False)
        except Exception as error:  # each transport has its own
            logger.warning("The broker did not take %s: %s", self.name, error)
            return False
        return True


class _DirectoryChannel(filesystem.Channel):
    """Kombu's own lets a worker take a message that is still being written."""

    def _put(self, queue: str, payload: Any, **_: Any) -> None:  # type: ignore[override]
        draft = broker.directory() / f"{time.time_ns()}-{uuid4().hex}.draft"
        try:
            draft.write_text(json.dumps(payload))
            draft.replace(draft.with_suffix(f".{queue}.msg"))
        finally:
            draft.unlink(missing_ok=True)

    def _get(self, queue: str, timeout: Any = None) -> Any:
        for message in sorted(broker.directory().glob(f"*.{queue}.msg")):
            with suppress(FileNotFoundError, ValueError):  # taken by another worker, or damaged
                text = message.read_text()
                message.unlink()
                return json.loads(text)
        raise Empty


class DirectoryTransport(filesystem.Transport):
    Channel = _DirectoryChannel


def _broker_settings() -> dict[str, Any]:
    if settings.REDIS_URL:
        address, tls = redis_url.for_celery(settings.REDIS_URL)
        return {
            "broker_url": address,
            "broker_use_ssl": tls,
            "broker_transport_options": {
                "global_keyprefix": f"{settings.AETHER_REDIS_PREFIX}:celery:",
                # No socket_timeout: a worker that times out on a stalled Redis stops listening.
                "socket_keepalive": True,
                "socket_connect_timeout": broker.TIMEOUT_SECONDS,
            },
        }
    messages = str(broker.directory())
    return {
        "broker_url": "filesystem://localhost",
        "broker_transport": f"{__name__}:DirectoryTransport",
        "broker_transport_options": {
            "data_folder_in": messages,
            "data_folder_out": messages,
            "control_folder": str(Path(messages, "control")),
            "polling_interval": 0.5,
        },
    }


app = Celery("aether", task_cls=AccountTask)
app.add_defaults(_broker_settings)
app.conf.update(
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
    task_default_queue="aether",
    task_ignore_result=True,
    worker_cancel_long_running_tasks_on_connection_loss=False,
    worker_enable_remote_control=False,
    worker_prefetch_multiplier=1,
)
app.autodiscover_tasks(lambda: settings.AETHER_APPS)
