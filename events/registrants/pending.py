"""Keeps an upload while its preview is looked at: for an hour, and for its uploader alone."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from functools import partial
from typing import IO

from django.db import transaction
from django.utils import timezone

from aether.errors import NotFound
from aether.tenancy.ids import is_id
from aether.tenancy.scope import unscoped
from events.models import Event, PendingImport

LIFETIME = timedelta(hours=1)
PART_BYTES = 2 * 1024 * 1024


@transaction.atomic
def keep_upload(event: Event, staff_id: str, filename: str, file: IO[bytes]) -> PendingImport:
    pending = PendingImport.objects.create(event=event, staff_id=staff_id, filename=filename)
    file.seek(0)
    for position, content in enumerate(iter(partial(file.read, PART_BYTES), b"")):
        pending.parts.create(position=position, content=content)
    return pending


def find_upload(pending_id: str, staff_id: str) -> PendingImport:
    live = PendingImport.objects.filter(staff_id=staff_id, created_on__gt=timezone.now() - LIFETIME)
    if is_id(pending_id) and (pending := live.filter(pk=pending_id).first()):
        return pending
    raise _gone()


@contextmanager
def open_upload(pending: PendingImport) -> Iterator[IO[bytes]]:
    with tempfile.TemporaryFile() as file:
        for part_id in pending.parts.order_by("position").values_list("pk", flat=True):
            file.writelines(pending.parts.filter(pk=part_id).values_list("content", flat=True))
        # Discarded meanwhile, it would have been read short.
        if not PendingImport.objects.filter(pk=pending.pk).exists():
            raise _gone()
        yield file


def discard_expired_uploads() -> None:
    with unscoped("expired uploads are discarded in every account"):
        for pending in PendingImport.objects.filter(created_on__lte=timezone.now() - LIFETIME):
            pending.delete()


def _gone() -> NotFound:
    return NotFound("This file is gone: it was imported, cancelled, or uploaded over an hour ago.")
