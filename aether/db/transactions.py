import random
import time
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from django.db import OperationalError, connection, transaction

P = ParamSpec("P")
T = TypeVar("T")

_DEADLOCK = 1213
_TRIES = 6


def atomic_with_retry(function: Callable[P, T]) -> Callable[P, T]:
    """Run in a transaction, and again from the top if MariaDB ends it to break a deadlock.

    Inside another transaction this is a plain savepoint: only the outermost can be repeated.
    """

    @wraps(function)
    def run(*args: P.args, **kwargs: P.kwargs) -> T:
        tries_left = 1 if connection.in_atomic_block else _TRIES
        while True:
            tries_left -= 1
            try:
                with transaction.atomic():
                    return function(*args, **kwargs)
            except OperationalError as error:
                if not tries_left or not _is_deadlock(error):
                    raise
            time.sleep(random.uniform(0, 0.02 * (_TRIES - tries_left)))

    return run


def _is_deadlock(error: BaseException | None) -> bool:
    """Inside a savepoint, the deadlock is buried under the failure to roll back to it."""
    while error is not None and error.args[:1] != (_DEADLOCK,):
        error = error.__context__
    return error is not None
