"""Settings for a server whose process is killed at the moment that X-Crash names."""

import os
import signal

from django.db import connection

from tests.settings import *  # noqa: F403
from tests.settings import MIDDLEWARE

MIDDLEWARE = ["tests.crashing.middleware", *MIDDLEWARE]


def middleware(get_response):
    def die_at_the_last_statement(execute, sql, *rest):
        result = execute(sql, *rest)
        if sql.startswith("INSERT") and "stored_reply" in sql:
            os.kill(os.getpid(), signal.SIGKILL)
        return result

    def answer(request):
        moment = request.headers.get("X-Crash")
        if moment == "before_commit":
            with connection.execute_wrapper(die_at_the_last_statement):
                return get_response(request)
        response = get_response(request)
        if moment == "after_commit":
            os.kill(os.getpid(), signal.SIGKILL)
        return response

    return answer
