from aether.openapi.operations import Operation
from aether.openapi.shapes import (
    FLAG,
    ID,
    INTEGER,
    MOMENT,
    TEXT,
    TRUE,
    Schema,
    enveloped,
    extended,
    list_of,
    object_of,
    or_null,
    ref,
)
from tenants.views.data_store import ForObjectSerializer
from tenants.views.email import EmailSerializer, SendOptionsSerializer
from tenants.views.keys import NewKeySerializer

_KEY = object_of(
    {
        "id": ID,
        "name": TEXT,
        "prefix": TEXT,
        "permissions": list_of(TEXT),
        "capabilities": list_of(TEXT),
        "browser": FLAG,
        "for_type": or_null(TEXT),
        "for_id": or_null(ID),
        "createdAt": MOMENT,
        "expiresAt": or_null(MOMENT),
        "lastUsedAt": or_null(MOMENT),
        "requestsPerMinute": or_null(INTEGER),
    }
)
_KEYS = "api/settings/api-keys"
_ONCE = ("Idempotency-Key",)


def with_success(data: Schema) -> Schema:
    return extended(enveloped(data), {"success": TRUE})


SCHEMAS = {"ApiKey": _KEY}
OPERATIONS = [
    Operation(
        "GET",
        _KEYS,
        "list_api_keys",
        "List the keys",
        "keys",
        with_success(list_of(ref("api_key"))),
    ),
    Operation(
        "POST",
        _KEYS,
        "create_api_key",
        "Create a key, which is shown once",
        "keys",
        reply=with_success(extended(_KEY, {"key": TEXT})),
        body=NewKeySerializer,
        headers=_ONCE,
    ),
    Operation(
        "DELETE", f"{_KEYS}/<key_id>", "revoke_api_key", "Revoke a key", "keys", with_success(TRUE)
    ),
    Operation(
        "POST",
        "v3/action/email/send",
        "send_email",
        "Send a mail",
        "email",
        reply=enveloped(
            object_of(dict.fromkeys(("from_email", "to_email", "subject"), TEXT)),
            confirmed={"type": "boolean"},
            refused_copies={"type": "array", "items": TEXT},
        ),
        query=(SendOptionsSerializer,),
        body=EmailSerializer,
        headers=_ONCE,
    ),
    Operation(
        "GET",
        "v3/data_store/code/<path:code>",
        "read_data_store_by_code",
        "The object's value with this code, else the account's",
        "data_store",
        reply={"anyOf": [enveloped(ref("data_store")), enveloped(list_of(ref("data_store")))]},
        query=(ForObjectSerializer,),
    ),
]
