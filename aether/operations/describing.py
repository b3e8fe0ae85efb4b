from aether.access.caller import Caller
from aether.declarations.core_types import ACCOUNT
from aether.declarations.resources import Resource
from aether.operations.search import operators_for


def describe_type(caller: Caller, resource: Resource) -> dict[str, object]:
    """The type's parents and fields, and which of those this caller may search."""
    visible = resource.layout(caller).by_name
    described = [
        {
            "name": column.name,
            "type": column.kind,
            "required": column.required,
            "read_only": column.read_only,
            "write_only": column.write_only,
            "searchable": column.name in visible and bool(operators_for(visible[column.name])),
            "max_length": column.field.max_length,
            "aliases": column.aliases,
        }
        for column in resource.columns.values()
    ]
    return {
        "obj_type": resource.name,
        "parents": [ACCOUNT, *resource.parents],
        "q_fields": resource.search_fields,
        "fields": described,
    }
