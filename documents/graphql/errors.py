from graphql import GraphQLError

from aether.api.failures import explain
from aether.declarations.columns import Row
from aether.errors import AetherError

_CODES = {403: "FORBIDDEN", 404: "NOT_FOUND", 409: "CONFLICT", 503: "UNAVAILABLE"}


def as_entry(error: AetherError) -> Row:
    """An entry of `errors`."""
    other = "BAD_REQUEST" if error.status < 500 else "INTERNAL_SERVER_ERROR"
    extensions: Row = {"code": _CODES.get(error.status, other)}
    if error.details:
        extensions["details"] = error.details
    return {"message": error.detail, "extensions": extensions}


def formatted(error: GraphQLError) -> Row:
    """Only a resolver's error has a path. Its text is shown only if it was meant for callers."""
    cause = error.original_error
    if error.path and cause is not None and not isinstance(cause, GraphQLError):
        return {**error.formatted, **as_entry(explain(cause))}
    # It may quote a huge variable, or a lone surrogate that a query spelt as an escape.
    message = error.message[:1_000].encode(errors="backslashreplace").decode()
    return {**error.formatted, "message": message, "extensions": {"code": "BAD_REQUEST"}}
