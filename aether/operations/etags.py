"""A record's ETag is a hash of all that its reader sees, joined fields included."""

from hashlib import blake2b
from typing import Any

from aether.json_encoding import to_json


def etag_of(record: Any, *nested: Any) -> str:
    """Nested records get parts of their own, which `If-Match` passes over."""
    parts = [blake2b(to_json(part), digest_size=12).hexdigest() for part in (record, *nested)]
    return f'"{"-".join(parts)}"'


def is_cached(if_none_match: str, etag: str) -> bool:
    return not {"*", etag.strip('"')}.isdisjoint(_tags(if_none_match))


def is_unchanged(if_match: str, record: Any) -> bool:
    own_parts = {tag.partition("-")[0] for tag in _tags(if_match)}
    return not {"*", etag_of(record).strip('"')}.isdisjoint(own_parts)


def _tags(header: str) -> list[str]:
    # A proxy that compresses the reply marks its tag as weak; the record is still the same.
    return [tag.strip().removeprefix("W/").strip('"') for tag in header.split(",")]
