"""Marks `server` on each test that starts a server, a worker or a browser, and skips those
marked `any_database` on MariaDB."""

import inspect
from functools import cache

import pytest
from django.db import connection

# A test gets the marker if its code, or that of one of its fixtures, names one of these.
STARTERS = {"Server", "S3Server", "Service", "MariaDB", "Redis", "Popen", "sync_playwright"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        definitions = item._fixtureinfo.name2fixturedefs.values()
        functions = [item.function, *(found[-1].func for found in definitions)]
        codes = (getattr(inspect.unwrap(function), "__code__", None) for function in functions)
        if any(map(_starts_server, filter(None, codes))):
            item.add_marker(pytest.mark.server)
        if connection.vendor != "sqlite" and item.get_closest_marker("any_database"):
            item.add_marker(pytest.mark.skip("slow, and the same on any database"))


@cache
def _starts_server(code):
    inner = filter(inspect.iscode, code.co_consts)
    return not STARTERS.isdisjoint(code.co_names) or any(map(_starts_server, inner))
