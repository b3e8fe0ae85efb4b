"""Runs collected tests in a copy of this process, which has run none and so has cached nothing."""

import json
import os
import shutil
import signal
import time
import traceback
from itertools import zip_longest

from _pytest.runner import runtestprotocol
from django.conf import settings

from tests.support.processes import remove_redis_keys

_ENDLESS_SECONDS = 60


def in_fork(function, *arguments):
    """Each value that the generator `function` yields there, and whether it came to its end."""
    reader, writer = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writer, "w") as pipe:
                for value in function(*arguments):
                    print(json.dumps(value), file=pipe, flush=True)
            os._exit(0)
        except BaseException:
            traceback.print_exc()
            os._exit(1)
    os.close(writer)
    with os.fdopen(reader) as pipe:
        values = [json.loads(line) for line in pipe]
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    _remove_leftovers()
    if code not in (0, -signal.SIGPROF):
        raise RuntimeError(f"The process that ran the tests ended with {code}.")
    return values, code == 0


def run_each(items):
    """Yields each test with whether it passed, and its CPU seconds."""
    for item, following in zip_longest(items, items[1:]):
        signal.setitimer(signal.ITIMER_PROF, _ENDLESS_SECONDS)  # ends the process
        start = time.process_time()
        reports = runtestprotocol(item, log=False, nextitem=following)
        yield item, not any(report.failed for report in reports), time.process_time() - start


def _remove_leftovers():
    remove_redis_keys()
    for path in settings.AETHER_DATA_DIR.iterdir():
        if path.is_dir():
            shutil.rmtree(path)
        elif path.name != "secret_key":
            path.unlink()
