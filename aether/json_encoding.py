import orjson


def to_json(value: object) -> bytes:
    """As the API writes it: times in UTC, ending in Z."""
    return orjson.dumps(value, option=orjson.OPT_NAIVE_UTC | orjson.OPT_UTC_Z)
