"""Turns whatever a view raised into an error that can be shown."""

import logging
from collections.abc import Mapping
from typing import Any

from django.core.exceptions import SuspiciousOperation, ValidationError
from django.db import InterfaceError, OperationalError
from django.http import HttpResponse, UnreadablePostError
from django.http.multipartparser import MultiPartParserError
from rest_framework.exceptions import APIException

from aether.api.bodies import discard_body
from aether.api.envelope import error_reply
from aether.errors import AetherError, BadInput, Unavailable
from aether.operations.validation import first_message

logger = logging.getLogger(__name__)


def exception_handler(error: Exception, context: Mapping[str, Any]) -> HttpResponse:
    """DRF's hook. The gateway calls it too, for what is raised outside a view."""
    response = error_reply(explain(error))
    discard_body(context["request"])
    return response


def explain(error: Exception) -> AetherError:
    if isinstance(error, AetherError):
        return error
    if isinstance(error, ValidationError):
        return BadInput.from_validation(error)
    if isinstance(error, APIException):
        return _from_drf(error)
    if isinstance(error, MultiPartParserError | SuspiciousOperation | UnreadablePostError):
        return BadInput.at("request", f"Cannot be read: {error}")
    if isinstance(error, OperationalError | InterfaceError):
        logger.error("The database is unavailable: %s", error)
        return Unavailable("The database is unavailable.", headers={"Retry-After": "2"})
    logger.error("Unexpected error", exc_info=error)
    return AetherError("The server met an unexpected error.")


def _from_drf(error: APIException) -> AetherError:
    if isinstance(error.detail, dict):
        messages = {str(name): first_message(found) for name, found in error.detail.items()}
        explained: AetherError = BadInput.of(messages)
    else:
        explained = AetherError(first_message(error.detail))
    explained.status = error.status_code
    if wait := getattr(error, "wait", None):
        explained.headers["Retry-After"] = str(wait)
    return explained
