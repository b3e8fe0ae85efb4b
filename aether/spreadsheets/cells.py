"""What a written cell may hold."""

from datetime import datetime

import orjson

Cell = str | int | float | bool | datetime | None  # a time is written as its own clock reads


def as_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime):
        return value.replace(tzinfo=None).isoformat(" ", "seconds")
    return value if isinstance(value, str) else orjson.dumps(value).decode()
