"""Secrets inside JSON: entries, at any depth, whose names mark them as such."""

from typing import Any

_SUFFIXES = ("_api_key", "_password", "_secret")


def without_secrets(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: without_secrets(item) for key, item in value.items() if not _is_secret(key)}
    if isinstance(value, list):
        return [without_secrets(item) for item in value]
    return value


def with_secrets_of(stored: Any, sent: Any) -> Any:
    """`sent`, plus the secrets of `stored` that it leaves out. A secret sent as null is removed."""
    if isinstance(stored, dict) and isinstance(sent, dict):
        kept = {key: item for key, item in stored.items() if _is_secret(key) and key not in sent}
        return kept | {
            key: item if _is_secret(key) else with_secrets_of(stored.get(key), item)
            for key, item in sent.items()
            if item is not None or not _is_secret(key)
        }
    if isinstance(stored, list) and isinstance(sent, list):
        # Only an unchanged item can be told from its neighbours, whose secrets it must not get.
        unclaimed = list(stored)
        return [_claim(unclaimed, item) for item in sent]
    return sent


def _claim(candidates: list[Any], item: Any) -> Any:
    for position, candidate in enumerate(candidates):
        if without_secrets(candidate) == item:
            return candidates.pop(position)
    return item


def _is_secret(name: str) -> bool:
    return name.lower().endswith(_SUFFIXES)
