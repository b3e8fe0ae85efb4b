"""Failures that a caller can act on.

The API, the console and the commands all show `detail` as it is, so it must name the cause
and hold nothing of another account.
"""

from collections.abc import Mapping

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError


class AetherError(Exception):
    status = 500

    def __init__(
        self,
        detail: str,
        *,
        details: Mapping[str, str] | None = None,
        headers: Mapping[str, str] | None = None,
        meta: Mapping[str, object] | None = None,
    ) -> None:
        super().__init__(detail)
        self.detail = detail
        self.details = dict(details or {})
        self.headers = dict(headers or {})
        self.meta = dict(meta or {})


class BadInput(AetherError):
    status = 400

    @classmethod
    def at(cls, field: str, message: str) -> "BadInput":
        return cls.of({field: message})

    @classmethod
    def of(cls, details: Mapping[str, str]) -> "BadInput":
        printable = {_printable(field): _printable(text) for field, text in details.items()}
        shown = list(printable.items())[:5]
        return cls(" ".join(f"{field}: {text}" for field, text in shown), details=printable)

    @classmethod
    def from_validation(cls, error: ValidationError) -> "BadInput":
        by_field = ValidationError(error.update_error_dict({})).message_dict
        return cls.of(
            {
                "record" if field == NON_FIELD_ERRORS else field: " ".join(messages)
                for field, messages in by_field.items()
            }
        )


class Forbidden(AetherError):
    status = 403


class NotFound(AetherError):
    status = 404


class MethodNotAllowed(AetherError):
    status = 405


class Conflict(AetherError):
    status = 409


class PreconditionFailed(AetherError):
    status = 412


class TooLarge(AetherError):
    status = 413


class TooManyRequests(AetherError):
    status = 429


class Unavailable(AetherError):
    status = 503


def _printable(text: str) -> str:
    """Errors quote the caller's input, which may be huge or not encodable."""
    return text[:400].encode(errors="backslashreplace").decode().replace("\0", "\\0")
