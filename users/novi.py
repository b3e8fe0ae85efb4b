"""Asks an account's Novi AMS whether a customer is a member."""

import hashlib
from typing import Any
from uuid import UUID

from django.core.cache import cache

from aether.errors import NotFound, TooManyRequests, Unavailable
from tenants.models import AccountCfg
from users.outbound import Answer, NoAnswer, fetch

TIMEOUT_SECONDS = 8.0
CACHE_SECONDS = 4 * 3600

_DETAILS = ("FirstName", "LastName", "Name", "Email")
_WRONG_ADDRESS = "Novi's API is not at novi_api_root_url, which must end in /api/."


def verify_member(cfg: AccountCfg, customer: UUID) -> dict[str, Any]:
    if not cfg.novi_api_root_url or not cfg.novi_api_key:
        raise Unavailable("Novi is not configured for this account.")
    cache_key = f"idaa:novi_member:{cfg.account_id}:{_settings_digest(cfg)}:{customer}"
    if member := cache.get(cache_key):
        return member
    try:
        answer = fetch(
            f"{cfg.novi_api_root_url.rstrip('/')}/customers/{customer}",
            {"Authorization": f"Basic {cfg.novi_api_key}", "Accept": "application/json"},
            TIMEOUT_SECONDS,
        )
    except NoAnswer as error:
        raise Unavailable(f"Novi cannot be asked: {error}.") from None
    member = _member(_customer(answer, cfg.novi_api_root_url), cfg.novi_require_active)
    cache.set(cache_key, member, CACHE_SECONDS)
    return member


def _settings_digest(cfg: AccountCfg) -> str:
    """What was verified under other settings does not count."""
    text = repr((cfg.novi_api_root_url, cfg.novi_api_key, cfg.novi_require_active))
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def _customer(answer: Answer, root_url: str) -> dict[str, Any]:
    """Only Novi's own word means "not a member"; any trouble is 503."""
    if answer.status == 404:
        if not root_url.rstrip("/").lower().endswith("/api") or _is_a_page(answer):
            raise Unavailable(_WRONG_ADDRESS)
        return {}
    if answer.status == 429:
        wait = answer.headers.get("Retry-After", "")
        headers = {"Retry-After": wait} if wait and wait.isascii() and wait.isprintable() else {}
        raise TooManyRequests("Novi is limiting requests.", headers=headers)
    if answer.status != 200:
        raise Unavailable(f"Novi answered with status {answer.status}.")
    try:
        body = answer.json()
    except ValueError:
        raise Unavailable("Novi's answer is not JSON.") from None
    if isinstance(body, dict):
        body = body.get("data", body)
    if body and not (isinstance(body, dict) and body.keys() & {*_DETAILS, "Active"}):
        raise Unavailable("Novi's answer is not a customer record.")
    return body or {}


def _is_a_page(answer: Answer) -> bool:
    """An API answers with JSON or with nothing."""
    try:
        if answer.body.strip():
            answer.json()
    except ValueError:
        return True
    return "html" in answer.headers.get("Content-Type", "").lower()


def _member(customer: dict[str, Any], require_active: bool) -> dict[str, Any]:
    first, last, name, email = (
        value.strip() if isinstance(value := customer.get(field), str) else "" for field in _DETAILS
    )
    full_name = f"{first} {last[0]}." if first and last else name or first
    if not (full_name or last or email) or (require_active and customer.get("Active") is False):
        raise NotFound("Not a member.")
    return {
        "verified": True,
        "full_name": full_name or None,
        "email": email.replace(" ", "+") or None,
    }
