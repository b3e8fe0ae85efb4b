"""Notices that what a form shows has been changed by somebody else since it was opened."""

import json
from collections.abc import Mapping
from typing import Any

from django.utils.crypto import salted_hmac

FIELD = "_version"


def version_of(values: Mapping[str, Any]) -> str:
    """A short digest of each value. They are keyed, since some values are secrets."""
    return " ".join(f"{name}:{_digest(value)}" for name, value in values.items())


def changed_since(version: str, values: Mapping[str, Any]) -> list[str]:
    seen = dict(part.partition(":")[::2] for part in version.split())
    return [name for name in values if name in seen and seen[name] != _digest(values[name])]


def _digest(value: Any) -> str:
    text = json.dumps(value, sort_keys=True, default=str)
    return salted_hmac(__name__, text, algorithm="sha256").hexdigest()[:12]
