from typing import TYPE_CHECKING

from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from aether.access.actions import require_action

if TYPE_CHECKING:
    from aether.api.views import ApiView


class HasDeclaredRights(BasePermission):
    """Holds the caller to the `Action` that the view declares. A refusal names its cause.

    There is no check on objects: `access.policy` puts those rules into the SQL.
    """

    def has_permission(self, request: Request, view: "ApiView") -> bool:  # type: ignore[override]
        if view.declared_action is None:
            raise view.refusal(view.method)
        require_action(view.caller, view.declared_action)
        return True
