import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from tests.support.processes import remove_redis_keys

pytest_plugins = [
    "tests.support.database",
    "tests.support.markers",
    "tests.support.serving",
    "tests.support.smtp",
]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    return (os.cpu_count() or 1) + 1  # many tests wait, for a server or a time limit


def pytest_collection_finish():
    # What is imported by now lives to the end, so the garbage collector need not visit it again.
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture
def make_tenant(db):
    from tests.support.tenants import Tenant

    return Tenant


@pytest.fixture
def ours(make_tenant):
    return make_tenant("Ours")


@pytest.fixture
def theirs(make_tenant):
    return make_tenant("Theirs")


@pytest.fixture
def legacy_routes(settings):
    settings.AETHER_LEGACY_ROUTES = True


@pytest.fixture
def private_urls(settings):
    settings.AETHER_ALLOW_PRIVATE_URLS = True


@pytest.fixture
def mariadb():
    from django.db import connection

    if connection.vendor != "mysql":
        pytest.skip("needs MariaDB: set DATABASE_URL")


@pytest.fixture
def redis_url(settings):
    if not settings.REDIS_URL:
        pytest.skip("needs Redis: set REDIS_URL")
    return settings.REDIS_URL


@pytest.fixture(autouse=True, scope="session")
def _leave_redis_clean():
    yield
    remove_redis_keys()
