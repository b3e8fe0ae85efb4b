"""Background jobs: their rules in this process, then real workers and brokers that die."""

import signal
import subprocess
import sys
from contextlib import suppress
from datetime import timedelta
from shutil import which

import psutil
import pytest
import redis
from django.utils import timezone

from aether import broker
from aether.errors import Conflict
from hosted_files import jobs
from hosted_files.housekeeping import sweep
from hosted_files.media.pdf import Convert
from hosted_files.models import MediaJob
from hosted_files.storage.backend import backend
from tests.support.api import data, refusal
from tests.support.media import (
    FILES,
    decode,
    fetch,
    link,
    made_by_ffmpeg,
    pdf,
    picture,
    scratch_files,
    stored_names,
    upload,
    video,
)
from tests.support.processes import ROOT, child_environment, free_port, wait_for

pytestmark = pytest.mark.usefixtures("disk")

SECOND_SECOND = {"start_time": "00:00:01", "end_time": "00:00:02"}


def accept(tenant, content, route="convert_file", api=None, **options):
    api, target = api or tenant.api, link(tenant.one("event"))
    path = f"{FILES}/{upload(tenant.api, content)['id']}/{route}"
    record = data(api.get(path, background=True, **target, **options), 202)
    assert (record["status"], record["hash_sha256"]) == ("pending", None)
    return record


def state(tenant, record):
    now = data(tenant.api.get(f"hosted_file/{record['id']}"))
    return now["status"], now["status_message"]


def run(tenant, record):
    with tenant.scope():
        jobs.run(record["id"])
    return state(tenant, record)


def change_job(tenant, **values):
    with tenant.scope():
        MediaJob.objects.update(**values)


def test_pending_file_is_409_until_its_job_has_run_once(ours):
    record = accept(ours, pdf())
    own = f"{FILES}/{record['id']}"
    assert "pending" in refusal(ours.api.get(f"{own}/download"), 409)
    refusal(ours.api.get(f"{own}/convert_file", **link(ours.one("event"))), 409)

    assert [run(ours, record), run(ours, record)] == [("ready", None)] * 2

    assert picture(fetch(ours.api, record)).size == (400, 200)
    assert len(ours.all("audit_entry", obj_id=record["id"], action="update")) == 1


def test_bad_or_deleted_source_fails_with_the_cause(ours):
    orphaned = accept(ours, pdf())
    data(ours.api.delete(f"hosted_file/{ours.all('hosted_file')[0].pk}"))

    assert run(ours, orphaned) == ("failed", "The original file has been deleted.")
    assert run(ours, accept(ours, b"text")) == ("failed", "The file is not a PDF.")


def test_storage_outage_is_tried_again_then_fails_and_can_be_retried(ours, monkeypatch):
    def refuse():
        raise OSError("out of reach")

    record = accept(ours, pdf())
    with monkeypatch.context() as patch:
        patch.setattr(backend(), "check", refuse)
        states = [run(ours, record) for _ in range(jobs.MAX_TRIES)]
    assert states == [*[("pending", None)] * 2, ("failed", "File storage is unavailable.")]

    with ours.scope():
        jobs.retry(record["id"])
        with pytest.raises(Conflict, match="has failed"):
            jobs.retry(record["id"])

    assert run(ours, record) == ("ready", None)


def test_running_job_is_left_alone_and_one_that_keeps_dying_fails(ours):
    record = accept(ours, pdf())
    change_job(ours, runner="another", tries=jobs.MAX_TRIES)
    assert run(ours, record) == ("pending", None)

    change_job(ours, due_on=timezone.now() - timedelta(seconds=1))

    assert run(ours, record) == ("failed", "The job was interrupted 3 times.")


def test_idle_workers_sweep_runs_a_job_whose_messages_never_arrive(ours):
    record, now = accept(ours, pdf()), timezone.now()

    for waited, status in ((timedelta(minutes=1), "pending"), (timedelta(minutes=3), "ready")):
        with ours.scope():
            MediaJob.objects.update(due_on=now, updated_on=now - waited)
        sweep()
        assert data(ours.api.get(f"hosted_file/{record['id']}"))["status"] == status


def test_file_deleted_while_it_is_made_leaves_no_bytes(transactional_db, ours, monkeypatch):
    record, make = accept(ours, pdf()), Convert.make

    def delete_meanwhile(*arguments):
        data(ours.api.delete(f"hosted_file/{record['id']}", cascade=True))
        return make(*arguments)

    monkeypatch.setattr(Convert, "make", delete_meanwhile)
    with ours.scope():
        jobs.run(record["id"])
    sweep()

    assert (len(ours.all("hosted_file")), len(stored_names()), scratch_files()) == (1, 1, [])


@pytest.fixture
def start_process(tmp_path):
    started = []

    def start(*command, **options):
        with (tmp_path / f"process-{len(started)}.log").open("wb") as log:
            started.append(psutil.Popen(command, stdout=log, stderr=subprocess.STDOUT, **options))
        return started[-1]

    yield start
    for process in started:
        if process.poll() is None:
            kill(process)


def kill(process):
    family = [process, *process.children(recursive=True)]
    for member in family:
        with suppress(psutil.NoSuchProcess):
            member.kill()
    process.wait()


@pytest.fixture
def start_worker(transactional_db, start_process, disk):
    def start(sweep_seconds="1", **variables):
        environment = child_environment(**disk, AETHER_SWEEP_SECONDS=sweep_seconds, **variables)
        return start_process(sys.executable, "manage.py", "worker", cwd=ROOT, env=environment)

    return start


def outcome(tenant, record):
    wait_for(lambda: state(tenant, record)[0] != "pending", 120, "the job")
    return state(tenant, record)


def test_worker_beside_serve_finishes_jobs_of_each_account(ours, theirs, serve, disk):
    # With no sweep in sight, only the broker can have told the worker.
    server = serve("--workers", "1", **disk, AETHER_SWEEP_SECONDS="3600")
    clip = accept(ours, video(), "clip_video", ours.api.on(server), **SECOND_SECOND)
    bad = accept(theirs, b"text", api=theirs.api.on(server))

    assert outcome(ours, clip) == ("ready", None)
    assert outcome(theirs, bad) == ("failed", "The file is not a PDF.")
    assert decode(fetch(ours.api, clip)).frames[:10] == ["lime"] * 10
    assert ours.all("audit_entry", obj_id=clip["id"], action="update")[0].source == "job"
    assert (server.stop(), "Traceback" in server.log) == (0, False)


def test_job_of_a_killed_worker_is_finished_by_the_next(ours, serve, disk, start_worker):
    server = serve(**disk, AETHER_SWEEP_SECONDS="1")
    long = made_by_ffmpeg(
        "mp4", "-f", "lavfi", "-i", "testsrc2=s=640x360:d=20", "-preset", "ultrafast"
    )
    options = {"start_time": "00:00:00", "end_time": "00:00:20", "reencode": True}
    worker = start_worker()
    record = accept(ours, long, "clip_video", ours.api.on(server), **options)

    wait_for(lambda: any(path.joinpath("clip.mp4").exists() for path in scratch_files()))
    kill(worker)
    assert (state(ours, record), len(scratch_files())) == (("pending", None), 1)
    successor = start_worker()

    assert outcome(ours, record) == ("ready", None)
    wait_for(lambda: not scratch_files(), what="the scratch directory to be empty")
    successor.terminate()
    assert successor.wait(60) == 0


@pytest.fixture
def own_redis(start_process, tmp_path):
    """Its URL, and a function that starts it."""
    if not which("redis-server"):
        pytest.skip("needs redis-server on the PATH")
    port = free_port()

    def answers():
        try:
            return redis.Redis("127.0.0.1", port, retry=None).ping()
        except redis.ConnectionError:
            return False

    def start():
        options = "--bind", "127.0.0.1", "--port", str(port), "--save", ""
        process = start_process("redis-server", *options, cwd=tmp_path)
        wait_for(answers, what="Redis")
        return process

    return f"redis://127.0.0.1:{port}/0", start


def test_jobs_end_while_redis_is_down_or_stalled(ours, serve, disk, start_worker, own_redis):
    url, start_redis = own_redis
    server = serve(**disk, REDIS_URL=url, AETHER_SWEEP_SECONDS="1")
    api = ours.api.on(server)

    while_down = accept(ours, pdf(), api=api)
    assert data(api.get("/health"))["parts"]["broker"] == "down"
    start_worker(REDIS_URL=url)
    assert outcome(ours, while_down) == ("ready", None)

    start_redis().send_signal(signal.SIGSTOP)
    assert outcome(ours, accept(ours, pdf(), api=api)) == ("ready", None)


def test_redis_carries_jobs_under_the_prefix(ours, serve, disk, start_worker, own_redis, settings):
    url, start_redis = own_redis
    start_redis()
    api = ours.api.on(serve(**disk, REDIS_URL=url, AETHER_SWEEP_SECONDS="3600"))

    record = accept(ours, pdf(), api=api)
    keys = redis.Redis.from_url(url, decode_responses=True).keys()
    start_worker(sweep_seconds="3600", REDIS_URL=url)

    assert outcome(ours, record) == ("ready", None)
    assert keys
    assert all(key.startswith(f"{settings.AETHER_REDIS_PREFIX}:") for key in keys)


def test_job_whose_message_is_lost_is_sent_again(ours, serve, disk, start_worker):
    api = ours.api.on(serve(**disk, REDIS_URL="", AETHER_SWEEP_SECONDS="1"))
    record = accept(ours, pdf(), api=api)
    [message] = broker.directory().glob("*.msg")
    message.unlink()

    start_worker(REDIS_URL="")
    start_worker(REDIS_URL="")

    assert outcome(ours, record) == ("ready", None)
    assert len(ours.all("audit_entry", obj_id=record["id"], action="update")) == 1
