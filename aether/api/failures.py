"""Turns whatever a view raised into an error that can be shown."""

import logging

from django.core.exceptions import SuspiciousOperation, ValidationError
from django.db import InterfaceError, OperationalError
from django.http import UnreadablePostError
from django.http.multipartparser import MultiPartParserError

from aether.errors import AetherError, BadInput, Unavailable

logger = logging.getLogger(__name__)


def explain(error: Exception) -> AetherError:
    if isinstance(error, AetherError):
        return error
    if isinstance(error, ValidationError):
        return BadInput.from_validation(error)
    if isinstance(error, MultiPartParserError | SuspiciousOperation | UnreadablePostError):
        return BadInput.at("request", f"Cannot be read: {error}")
    if isinstance(error, OperationalError | InterfaceError):
        logger.error("The database is unavailable: %s", error)
        return Unavailable("The database is unavailable.", headers={"Retry-After": "2"})
    logger.error("Unexpected error", exc_info=error)
    return AetherError("The server met an unexpected error.")
