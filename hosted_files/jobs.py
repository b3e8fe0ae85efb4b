"""Background conversions and clips. Every job ends with its file ready or failed.

A job's row says when it counts as lost. The worker that runs it keeps moving that time on; once
it has passed, the sweep sends the job again. A message can thus be lost or repeated at no harm.
"""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context
from datetime import datetime, timedelta
from functools import partial

from django.conf import settings
from django.db import DatabaseError, InterfaceError, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from aether.db.transactions import atomic_with_retry
from aether.errors import AetherError, Conflict, Unavailable
from aether.tenancy.ids import new_id
from aether.tenancy.models import Record
from hosted_files.conversions import Recipe, made_from, name_for, recipe_from_json, recipe_to_json
from hosted_files.downloads import require_ready
from hosted_files.linking import add_file
from hosted_files.models import HostedFile, MediaJob
from hosted_files.storage.contents import Content

logger = logging.getLogger(__name__)

MAX_TRIES = 3  # a file that kills its worker must not go round for ever

_LONGEST_WAIT = timedelta(minutes=10)

_in_hand: set[str] = set()  # the jobs that this process is running


@atomic_with_retry
def derive_later(
    source: HostedFile, recipe: Recipe, target: Record | None, stem: str | None = None
) -> HostedFile:
    """Like `derive_now`, but the file is pending until a worker has made it."""
    require_ready(source.status, source.hash_sha256, source.status_message)
    file = add_file(name_for(recipe, stem), None, target, source=source)
    _queue(MediaJob(hosted_file=file, source_id=source.pk, recipe=recipe_to_json(recipe)))
    return file


@atomic_with_retry
def retry(file_id: str) -> None:
    file, job = _lock(file_id)
    if file is None or job is None or file.status != HostedFile.Status.FAILED:
        raise Conflict("Only a job that has failed can be retried.")
    file.status, file.status_message = HostedFile.Status.PENDING, None
    file.save()
    job.tries = 0
    _queue(job)


def run(file_id: str) -> None:
    """Make the pending file, unless it is done, gone or in another worker's hands."""
    job = _claim(file_id)
    if job is None:
        return
    try:
        source = HostedFile.objects.filter(pk=job.source_id).first()
        if source is None:
            raise Conflict("The original file has been deleted.")
        recipe = recipe_from_json(job.recipe)
        with _kept_alive(job), made_from(source, recipe, settings.AETHER_MEDIA_JOB_SECONDS) as made:
            _end(job, made)
    except Unavailable as outage:
        if job.tries < MAX_TRIES:
            _still_ours(job).update(runner=None, due_on=_lease_end())
        else:
            _end(job, outage.detail)
    except AetherError as refusal:
        _end(job, refusal.detail)


def resend(job: MediaJob) -> None:
    """For a job that is overdue. Of several sweeps that find it, one acts."""
    # A job may just be waiting its turn: the longer it has, the fewer messages it gets.
    waited = min(timezone.now() - job.updated_on, _LONGEST_WAIT)
    unchanged = MediaJob.objects.filter(pk=job.pk, due_on=job.due_on)
    if unchanged.update(runner=None, due_on=max(_lease_end(), timezone.now() + waited)):
        # A job that waits long beside an idle worker shows that messages are not getting through.
        unheard = not _in_hand and waited.total_seconds() > 8 * settings.AETHER_SWEEP_SECONDS
        if not _send(job) or unheard:
            run(job.hosted_file_id)


def _queue(job: MediaJob) -> None:
    job.due_on = _lease_end()
    job.save()
    transaction.on_commit(partial(_send, job))


def _send(job: MediaJob) -> bool:
    from hosted_files.tasks import make_file

    return make_file.send(job.account_id, job.hosted_file_id)


@atomic_with_retry
def _claim(file_id: str) -> MediaJob | None:
    file, job = _lock(file_id)
    if file is None or job is None or job.due_on is None:
        return None
    if job.runner and job.due_on > timezone.now():
        return None
    if job.tries >= MAX_TRIES:
        _fail(file, job, f"The job was interrupted {MAX_TRIES} times.")
        return None
    job.tries, job.runner, job.due_on = job.tries + 1, new_id(), _lease_end()
    job.save()
    return job


@atomic_with_retry
def _end(claimed: MediaJob, result: Content | str) -> None:
    """`result` is the new bytes, or why there are none."""
    file, job = _lock(claimed.hosted_file_id)
    if file is None or job is None or job.runner != claimed.runner:
        return
    if isinstance(result, str):
        _fail(file, job, result)
        return
    file.status, file.hash_sha256, file.size = HostedFile.Status.READY, result.sha256, result.size
    file.save()
    job.delete()


def _fail(file: HostedFile, job: MediaJob, cause: str) -> None:
    file.status, file.status_message = HostedFile.Status.FAILED, cause[:500]
    file.save()
    job.runner = job.due_on = None
    job.save()


def _lock(file_id: str) -> tuple[HostedFile | None, MediaJob | None]:
    return (
        HostedFile.objects.select_for_update().filter(pk=file_id).first(),
        MediaJob.objects.select_for_update().filter(hosted_file=file_id).first(),
    )


def _still_ours(job: MediaJob) -> QuerySet[MediaJob]:
    return MediaJob.objects.filter(pk=job.pk, runner=job.runner)


def _lease_end() -> datetime:
    return timezone.now() + timedelta(seconds=4 * settings.AETHER_SWEEP_SECONDS)


@contextmanager
def _kept_alive(job: MediaJob) -> Iterator[None]:
    done = threading.Event()

    def renew_lease() -> None:
        while not done.wait(settings.AETHER_SWEEP_SECONDS):
            try:
                _still_ours(job).update(due_on=_lease_end())
            except (DatabaseError, InterfaceError) as error:
                logger.warning("Could not renew a job's lease: %s", error)
            finally:
                connection.close()

    threading.Thread(target=copy_context().run, args=(renew_lease,), daemon=True).start()
    _in_hand.add(job.pk)
    try:
        yield
    finally:
        _in_hand.discard(job.pk)
        done.set()
