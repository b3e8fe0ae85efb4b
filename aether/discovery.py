from collections.abc import Iterator
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from django.conf import settings


def app_modules(name: str) -> Iterator[ModuleType]:
    """The module of that name in each app that has one, lowest layer first."""
    for app in settings.AETHER_APPS:
        if find_spec(f"{app}.{name}"):
            yield import_module(f"{app}.{name}")
