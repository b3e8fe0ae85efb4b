"""Expands the permissions and capabilities on a key or role into grants such as `event.create`."""

from collections.abc import Iterable
from functools import cache, lru_cache

from django.core.exceptions import ValidationError

from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.tenancy.references import record_models

Grants = frozenset[str]

SEND_EMAIL = "email.send"
SEND_ON_SOCKET = "socket.send"
MANAGE_KEYS = "api_key.manage"
PERMISSIONS = {"read": ("*.read",), "write": ("*.write", "*.delete", SEND_EMAIL)}

_WRITE = (Verb.CREATE, Verb.UPDATE, Verb.PUBLISH, Verb.UNPUBLISH)


@lru_cache(maxsize=1024)
def grants_of(permissions: tuple[str, ...], capabilities: tuple[str, ...]) -> Grants:
    names = capabilities or [name for held in permissions for name in PERMISSIONS.get(held, ())]
    grants = _expanded(names)
    # It comes with `write`, also where that is spelt out: such a key can make a `write` key.
    return grants | {SEND_ON_SOCKET} if grants >= _expanded(PERMISSIONS["write"]) else grants


def capability_names() -> list[str]:
    return list(_catalogue())


def validate_permissions(names: object) -> None:
    _validate(names, PERMISSIONS, "permission")


def validate_capabilities(names: object) -> None:
    _validate(names, _catalogue(), "capability")


def _expanded(names: Iterable[str]) -> Grants:
    return frozenset().union(*(_catalogue().get(name, ()) for name in names))


def _validate(names: object, known: Iterable[str], noun: str) -> None:
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise ValidationError("Must be a list of names.")
    for name in names:
        if name not in known:
            raise ValidationError(f"Unknown {noun}: %(name)s.", params={"name": name})


@cache
def _catalogue() -> dict[str, Grants]:
    def grants(types: Iterable[str], *verbs: Verb) -> Grants:
        return frozenset(f"{name}.{verb}" for name in types for verb in (Verb.READ, *verbs))

    models = record_models()
    documents, assets = (
        [resource.name for resource in registry.all() if resource.capability_family == family]
        for family in ("document", "asset")
    )
    catalogue = {
        SEND_EMAIL: frozenset([SEND_EMAIL]),
        SEND_ON_SOCKET: frozenset([SEND_ON_SOCKET]),
        MANAGE_KEYS: frozenset([MANAGE_KEYS]),
        "apiKey.manage": frozenset([MANAGE_KEYS]),
        "asset.read": grants(assets),
        "asset.upload": grants(assets, *_WRITE),
        "asset.delete": grants(assets, Verb.DELETE),
        **{f"document.{verb}": grants(documents, verb) for verb in Verb},
    }
    for prefix, types in [("*", list(models)), *((name, [name]) for name in models)]:
        catalogue[f"{prefix}.read"] = grants(types)
        catalogue[f"{prefix}.write"] = grants(types, *_WRITE)
        catalogue[f"{prefix}.delete"] = grants(types, Verb.DELETE)
    return catalogue
