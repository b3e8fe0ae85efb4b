from aether.openapi.operations import Operation
from aether.openapi.shapes import ID, MOMENT, TEXT, enveloped, list_of, object_of, ref
from live.feed.views import ChangesSerializer

SCHEMAS = {
    "Change": object_of(
        {"cursor": TEXT, "action": TEXT, "obj_type": TEXT, "obj_id": ID, "occurred_on": MOMENT}
    ),
}
OPERATIONS = [
    Operation(
        "GET",
        "v3/changes",
        "list_changes",
        "What has changed since a cursor, in order",
        "changes",
        reply=enveloped(list_of(ref("change")), next_cursor=TEXT),
        query=(ChangesSerializer,),
    ),
]
