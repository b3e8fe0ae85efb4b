import pytest

from aether.declarations.columns import Kind
from aether.declarations.resources import registry

# What the API cannot do with a type; the type's own tests show the refusal.
_NOT_CREATED = {"account", "account_cfg", "audit_entry", "hosted_file"}
_NOT_DELETED = {"account", "account_cfg", "audit_entry"}

ALL = sorted(registry)
CREATED = [name for name in ALL if name not in _NOT_CREATED]
UPDATED = [name for name in ALL if name != "audit_entry"]
DELETED = [name for name in ALL if name not in _NOT_DELETED]
MANY = [name for name in ALL if name not in ("account", "account_cfg")]
NESTINGS = [(parent, name) for name in CREATED for parent in ("account", *registry[name].parents)]
REFERENCES = [
    (name, column.name)
    for name in CREATED
    for column in registry[name].columns.values()
    if column.kind is Kind.ID and not column.read_only
]


def each(names):
    return pytest.mark.parametrize("obj_type", names)
