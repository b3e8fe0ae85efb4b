"""Makes a new file from a stored one. A request and a job both go through `made_from`."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any

from django.conf import settings

from aether.db.transactions import atomic_with_retry
from aether.tenancy.models import Record
from hosted_files.downloads import require_ready
from hosted_files.linking import add_file
from hosted_files.media.children import Workbench
from hosted_files.media.pdf import Convert
from hosted_files.media.video import Clip
from hosted_files.models import HostedFile
from hosted_files.names import safe_filename
from hosted_files.storage.backend import storage_errors
from hosted_files.storage.contents import Content, as_local_file, storing_file
from hosted_files.storage.scratch import scratch_directory

Recipe = Convert | Clip

_RECIPES: dict[str, Any] = {recipe.kind: recipe for recipe in (Convert, Clip)}


def derive_now(
    source: HostedFile, recipe: Recipe, target: Record | None, stem: str | None = None
) -> HostedFile:
    """The new file, linked to `target`. `stem` is its name without the extension."""
    advice = "A background job has more time."
    with made_from(source, recipe, settings.AETHER_MEDIA_REQUEST_SECONDS, advice) as content:
        return atomic_with_retry(add_file)(name_for(recipe, stem), content, target, source=source)


@contextmanager
def made_from(
    source: HostedFile, recipe: Recipe, seconds: int, advice: str = ""
) -> Iterator[Content]:
    """The new bytes, stored and held as by `contents.storing`. A bad source is `BadInput`."""
    require_ready(source.status, source.hash_sha256, source.status_message)
    with scratch_directory() as scratch:
        original = as_local_file(source.account_id, source.hash_sha256, scratch)
        with storage_errors():
            result = recipe.make(original, Workbench(scratch, seconds, advice))
            with result.open("rb") as stream:
                content = Content.of(stream)
        with storing_file(source.account_id, result, content):
            yield content


def name_for(recipe: Recipe, stem: str | None) -> str:
    return safe_filename(f"{(stem or '').strip() or recipe.default_name}.{recipe.extension}")


def recipe_to_json(recipe: Recipe) -> dict[str, Any]:
    return {"kind": recipe.kind, **asdict(recipe)}


def recipe_from_json(stored: Mapping[str, Any]) -> Recipe:
    options = dict(stored)
    return _RECIPES[options.pop("kind")](**options)
