"""What a written cell may hold."""

import orjson

Cell = str | int | float | bool | None


def as_text(value: object) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else orjson.dumps(value).decode()
