from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponseBase
from django.utils import timezone
from django.utils.formats import localize
from django.utils.html import format_html
from django.utils.text import Truncator
from unfold.decorators import action, display

from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.tenancy.references import record_models
from tenants.admin.key_screens import (
    RATE_HELP,
    AccountKeyForm,
    create_key,
    revoke_key,
    scope_of,
    status_of,
)
from tenants.models import ApiKey


def working() -> Q:
    unexpired = Q(expires_on=None) | Q(expires_on__gt=timezone.now())
    return Q(unexpired, enable=True, revoked_on=None)


class StatusFilter(admin.SimpleListFilter):
    title = "status"
    parameter_name = "status"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("active", "Active"), ("ended", "Revoked, expired or disabled")]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(
            {"active": working(), "ended": ~working()}.get(self.value() or "", Q())
        )


@admin.register(ApiKey)
class ApiKeyAdmin(RecordAdmin):
    empty_text = "A key lets your website, an app or a script use this account."
    menu_icon = "key"
    menu_position = 40
    list_display = ("name", "starts_with", "may_do", "status", "expires_on", "last_used", "ending")
    list_filter = (StatusFilter, "browser")
    search_fields = ("name", "prefix")
    readonly_fields = ("starts_with", "status", "scope", "tied_to", "last_used")
    fields = ("name", *readonly_fields, "expires_on", "requests_per_minute", "enable", "created_on")
    help_texts = {
        "enable": "Switch it off to pause the key. Revoking ends it for good.",
        "requests_per_minute": RATE_HELP,
    }
    actions = None
    actions_detail = ("revoke",)

    def add_view(
        self, request: ConsoleRequest, form_url: str = "", extra_context: Any = None
    ) -> Any:
        if not self.has_add_permission(request):
            raise PermissionDenied
        return create_key(request, AccountKeyForm, "New API key", self.url("changelist"))

    @action(description="Revoke", icon="block", permissions=["change"])
    def revoke(self, request: ConsoleRequest, object_id: str) -> HttpResponseBase:
        key = self.get_object(request, unquote(object_id))
        if key is None:
            raise Http404
        return revoke_key(request, key, self.url("changelist"))

    def get_actions_detail(self, request: ConsoleRequest, object_id: Any) -> list[Any]:
        can_end = ApiKey.objects.filter(pk=object_id, revoked_on=None).exists()
        return super().get_actions_detail(request, object_id) if can_end else []

    def get_list_display(self, request: ConsoleRequest) -> Any:
        return self.list_display if self.has_change_permission(request) else self.list_display[:-1]

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        return set() if record and record.for_id else {"tied_to"}

    def has_delete_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        """A key is revoked first, so that nobody ends one by tidying up."""
        return super().has_delete_permission(request, obj) and (not obj or bool(obj.revoked_on))

    @display(description="Starts with")
    def starts_with(self, key: ApiKey) -> str:
        return f"{key.prefix}…"

    @display(description="May do")
    def scope(self, key: ApiKey) -> str:
        return scope_of(key)

    @display(description="May do")
    def may_do(self, key: ApiKey) -> str:
        return Truncator(scope_of(key)).chars(50)

    @display(description="Status", label={"Active": "success", "Expired": "warning"})
    def status(self, key: ApiKey) -> str:
        return status_of(key)

    @display(description="Tied to")
    def tied_to(self, key: ApiKey) -> str:
        return str(record_models()[key.for_type].objects.filter(pk=key.for_id).first() or "Deleted")

    exhibit = tied_to  # its released name

    @display(description="Last used", ordering="last_used_on")
    def last_used(self, key: ApiKey) -> str:
        return localize(timezone.localtime(key.last_used_on)) if key.last_used_on else "Never"

    @display(description="")
    def ending(self, key: ApiKey) -> str:
        if key.revoked_on:
            return " "
        return format_html(
            '<a class="console-link" href="{}">Revoke</a>', self.url("revoke", key.pk)
        )
