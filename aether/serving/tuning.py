"""What a web process of `aether serve` does differently from any other Django process."""

import gc
import logging
import os
import sys
from contextlib import suppress

from django.conf import settings
from django.core.cache import close_caches
from django.core.handlers.base import reset_urlconf
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, reset_queries


def tune_process() -> None:
    """Call it once everything is imported."""
    # After each query and each write a light request waits this long for every busy thread.
    sys.setswitchinterval(0.001)
    # A full collection stops every thread, and would spend its time on modules and classes.
    gc.freeze()
    gc.set_threshold(5_000, 10, 100)
    gc.enable()
    logging.logThreads = logging.logProcesses = logging.logMultiprocessing = False
    _drop_idle_receivers()
    _wake_threads_gently()


def _wake_threads_gently() -> None:
    """Linux lets a woken thread push aside its waker, whose interpreter lock it then waits for.
    That takes a tenth of a busy server's time. Threads inherit the policy that prevents it."""
    if hasattr(os, "SCHED_BATCH"):
        with suppress(OSError):
            if os.sched_getscheduler(0) == os.SCHED_OTHER:  # or the operator has chosen one
                os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))


def _drop_idle_receivers() -> None:
    """They take a twentieth of a get, and have nothing to do here."""
    request_started.disconnect(close_old_connections)  # it ran as the last `Run` left this thread
    request_finished.disconnect(close_caches)  # neither kind of cache closes anything
    request_finished.disconnect(reset_urlconf)  # each request has a context of its own
    if not settings.DEBUG:
        request_started.disconnect(reset_queries)
