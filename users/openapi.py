from functools import partial

from aether.declarations.resources import registry
from aether.openapi.operations import Operation
from aether.openapi.records import record_schema
from aether.openapi.shapes import (
    ID,
    TEXT,
    TRUE,
    enveloped,
    extended,
    list_of,
    object_of,
    or_null,
    ref,
)
from users.views import logins, passcodes

_USER = "v3/action/user"
_operation = partial(Operation, tag="logins", reply=enveloped(TRUE))
_passcode_login = partial(
    _operation,
    "POST",
    reply=enveloped(object_of({"jwt": TEXT, "role": TEXT, "account_id": ID, "site_id": ID})),
    body=passcodes.PasscodeSerializer,
)

SCHEMAS = {
    "Login": extended(
        record_schema(registry["user"]),
        {"jwt": TEXT, "user_role_list": list_of(ref("user_role"))},
        optional=("user_role_list",),
    )
}
OPERATIONS = [
    _operation(
        "POST",
        f"{_USER}/authenticate",
        "authenticate",
        "Log in by password or auth key",
        reply=enveloped(ref("login")),
        query=(logins.LoginOptionsSerializer,),
        body=logins.CredentialsSerializer,
    ),
    _passcode_login(
        "v3/action/auth/authenticate_passcode",
        "authenticate_passcode",
        "Log in by a site's passcode",
    ),
    _passcode_login(
        "api/authenticate_passcode",
        "authenticate_passcode_legacy",
        "The same, if legacy routes are on",
    ),
    _operation(
        "POST",
        f"{_USER}/verify_password",
        "verify_password",
        "Check a password",
        body=logins.PasswordCheckSerializer,
    ),
    _operation(
        "POST",
        f"{_USER}/<user_id>/change_password",
        "change_password",
        "Set a password",
        body=logins.PasswordChangeSerializer,
    ),
    _operation(
        "GET",
        f"{_USER}/<user_id>/new_auth_key",
        "new_auth_key",
        "Make a one-time auth key",
        reply=enveloped(object_of({"auth_key": TEXT})),
    ),
    _operation(
        "GET",
        f"{_USER}/<user_id>/email_auth_key_url",
        "mail_login_link",
        "Mail a login link to the user with this ID, username or address",
        query=(logins.LoginMailSerializer,),
        headers=("Idempotency-Key",),
    ),
    _operation(
        "GET",
        "v3/action/idaa/novi_member/<uuid>",
        "check_novi_member",
        "Ask Novi about a member",
        reply=enveloped(
            object_of({"verified": TRUE, "full_name": or_null(TEXT), "email": or_null(TEXT)})
        ),
    ),
]
