"""Lets an import know an erased person again, without keeping their address.

The hash is keyed with SECRET_KEY, so that a copy of the database cannot be tried against a list
of addresses. An address is erased from the whole account, or from one event.
"""

from collections.abc import Iterable

from django.utils.crypto import salted_hmac

from aether.tenancy.references import batches
from users.models import ErasedAddress


def remember(account_id: str, event_id: str | None, addresses: Iterable[str]) -> None:
    for batch in batches({_digest(account_id, event_id, address) for address in addresses}):
        known = ErasedAddress.objects.filter(digest__in=batch).values_list("digest", flat=True)
        ErasedAddress.objects.bulk_create(
            ErasedAddress(digest=digest) for digest in set(batch).difference(known)
        )


def erased_among(account_id: str, event_id: str, addresses: Iterable[str]) -> set[str]:
    known = set(ErasedAddress.objects.values_list("digest", flat=True))
    if not known:
        return set()
    return {
        each for each in addresses if not known.isdisjoint(_digests(account_id, event_id, each))
    }


def lift(account_id: str, event_id: str, addresses: Iterable[str]) -> None:
    digests = [digest for each in addresses for digest in _digests(account_id, event_id, each)]
    ErasedAddress.objects.filter(digest__in=digests).delete()


def _digests(account_id: str, event_id: str, address: str) -> tuple[str, str]:
    return _digest(account_id, None, address), _digest(account_id, event_id, address)


def _digest(account_id: str, event_id: str | None, address: str) -> str:
    message = f"{account_id} {event_id or ''} {address.strip().lower()}"
    return salted_hmac("erased address", message, algorithm="sha256").hexdigest()
