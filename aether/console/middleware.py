from collections.abc import Callable
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponseBase
from django.utils import timezone

from aether.console import account_stamp, two_step
from aether.console.accounts import accounts_of, current_account
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.console.time_zone import account_time_zone
from aether.errors import AetherError, Forbidden, NotFound
from aether.tenancy.changes import Actor, acting_as
from aether.tenancy.scope import account_scope, reading_scope

_FOR_ANY_ACCOUNT = ("login", "logout", "switch_account", "password_change", "two_step")


class ConsoleMiddleware:
    """Runs a console request, the rendering of its template included, in one account."""

    def __init__(self, get_response: Callable[[ConsoleRequest], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: ConsoleRequest) -> HttpResponseBase:
        if not request.path_info.startswith("/admin/"):
            return self._get_response(request)
        vars(request).update(account=None, account_id=None, frame=None)
        if request.user.is_authenticated:
            if not two_step.is_owed(request.user):
                request.account = current_account(request)
            elif request.path not in two_step.open_paths(request.user):
                return two_step.ask(request)
        if request.account:
            request.account_id = request.account.pk
        scope = account_scope(request.account_id) if request.account else reading_scope(())
        actor = Actor("console", f"staff:{request.user.get_username()}", request.id)
        with scope, acting_as(actor), timezone.override(account_time_zone()):
            return self._get_response(request)

    def process_view(self, request: ConsoleRequest, *_: Any) -> HttpResponseBase | None:
        if request.method != "POST" or not getattr(request, "account", None):
            return None
        opened_in = request.POST.get(account_stamp.FIELD, request.account_id)
        page = request.resolver_match.url_name if request.resolver_match else None
        if opened_in == request.account_id or page in _FOR_ANY_ACCOUNT:
            return None
        context = {"opened_in": accounts_of(request.user, 1, pk=opened_in)}
        return render_page(request, "console/wrong_account.html", "Nothing was saved", context, 409)

    def process_exception(
        self, request: ConsoleRequest, error: Exception
    ) -> HttpResponseBase | None:
        if isinstance(error, PermissionDenied):
            error = Forbidden("Your rights do not include this. A superuser can change them.")
        elif isinstance(error, Http404):
            error = NotFound("This account has no such page or record.")
        if not isinstance(error, AetherError) or not hasattr(request, "account"):
            return None
        context = {"detail": error.detail}
        return render_page(
            request, "console/refused.html", "That did not work", context, error.status
        )
