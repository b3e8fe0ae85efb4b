from collections.abc import Callable
from graphlib import TopologicalSorter
from types import ModuleType
from typing import Any

from aether.discovery import app_modules
from aether.errors import BadInput
from aether.tenancy.deletion import tenant_models

NAME = "aether-account"
# Raise it when an older release could not read the result, and teach `importing` the old form.
VERSION = 1
MANIFEST = "manifest.json"
# The manifest says `"repaired": true` of data that needs nothing from the apps' `repairs` modules.

Progress = Callable[[int], object]


class BadArchive(BadInput):
    pass


def archived_models() -> dict[str, Any]:
    """By table, each after those it refers to. A new model is in unless it says `transient`."""
    models = sorted(tenant_models(), key=lambda model: model._meta.db_table)
    needs = {
        model: [
            f.related_model
            for f in model._meta.concrete_fields
            if f.related_model not in (None, model)
        ]
        for model in models
        if not model.transient
    }
    ordered: list[Any] = list(TopologicalSorter(needs).static_order())
    return {model._meta.db_table: model for model in ordered}


def records_member(table: str) -> str:
    return f"records/{table}.jsonl"


def file_member(sha256: str) -> str:
    return f"files/{sha256}"


def file_store() -> ModuleType:
    """The app that keeps bytes: see `hosted_files.archiving` for what it offers."""
    [module] = app_modules("archiving")
    return module
