from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import HttpResponse
from django.shortcuts import redirect
from unfold.widgets import UnfoldBooleanSwitchWidget

from aether.console.accounts import SESSION_KEY
from aether.console.fields import TimeZoneField
from aether.console.forms import RecordForm
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from tenants.models import Account, AccountCfg, DataStore


class AccountForm(RecordForm):
    time_zone = TimeZoneField(
        required=False,
        help_text="Where its staff work. Each event can have its own. With none: UTC.",
    )


@admin.register(Account)
class AccountAdmin(RecordAdmin):
    """Staff edit the account they work in. Superusers see every account, and add and delete."""

    form = AccountForm
    menu_icon = "domain"
    menu_position = 10
    ordering = ("name",)
    list_display = ("name", "code", "enable", "created_on")
    list_filter = ("enable",)
    search_fields = ("name", "short_name", "code")
    field_groups = {
        None: ("name", "time_zone", "short_name", "code", "description", "parent_account", "enable")
    }
    help_texts = {
        "enable": "Switched off, its keys, members and staff are all locked out.",
        "parent_account": "The parent's keys and administrators can read this account.",
    }
    actions = None

    def spans_accounts(self, request: ConsoleRequest) -> bool:
        return request.user.is_superuser

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        for_superusers = () if request.user.is_superuser else ("parent_account", "enable")
        in_settings = ("time_zone",) if record else ()
        return {*super().get_hidden_fields(request, record), *for_superusers, *in_settings}

    def save_model(self, request: ConsoleRequest, obj: Account, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change and (zone := form.cleaned_data["time_zone"]):
            settings = AccountCfg.objects.get(account=obj)
            settings.time_zone = zone
            settings.save()

    def response_add(
        self, request: ConsoleRequest, obj: Account, post_url_continue: str | None = None
    ) -> HttpResponse:
        if request.POST.keys() & {"_popup", "_addanother", "_continue"}:
            return super().response_add(request, obj, post_url_continue)
        request.session[SESSION_KEY] = obj.pk
        messages.success(request, f"You now work in the new account, {obj}.")
        return redirect("admin:index")

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return request.user.is_superuser

    def has_delete_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return request.user.is_superuser


class AccountCfgForm(RecordForm):
    forget_novi_api_key = forms.BooleanField(
        label="Remove the Novi API key", required=False, widget=UnfoldBooleanSwitchWidget
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if "novi_api_key" in self.fields:
            self.fields["novi_api_key"].help_text = (
                "A key is stored and never shown. Changing the address removes it, unless you "
                "type it again."
                if self.instance.novi_api_key
                else "No key is stored."
            )

    def apply_to(self, record: Any) -> None:
        if self.cleaned_data.get("forget_novi_api_key"):
            record.assign("novi_api_key", None)
        super().apply_to(record)


@admin.register(AccountCfg)
class AccountCfgAdmin(RecordAdmin):
    form = AccountCfgForm
    menu_icon = "settings"
    menu_position = 20
    list_display = ("label", "from_name", "from_email", "time_zone")
    field_groups = {
        None: ("time_zone",),
        "Mail": ("from_name", "from_email", "reply_to_email"),
        "Novi": ("novi_api_root_url", "novi_api_key", "forget_novi_api_key", "novi_require_active"),
    }
    help_texts = {
        "time_zone": "The console shows and takes times in this zone. With none: UTC.",
        "novi_api_root_url": "It ends in /api/, as in https://members.example.org/api/.",
        "novi_require_active": "Refuses archived records only. A lapsed member still passes.",
    }

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        needless = () if record and record.novi_api_key else ("forget_novi_api_key",)
        return {*super().get_hidden_fields(request, record), *needless}

    def get_list_filter(self, request: ConsoleRequest) -> list[Any]:
        return []

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return False

    def has_delete_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return False


@admin.register(DataStore)
class DataStoreAdmin(RecordAdmin):
    menu_icon = "database"
    empty_text = "Texts and settings that your website or app reads by a code."
    list_display = ("code", "name", "points_at", "enable", "updated_on")
    help_texts = {"code": "Your website or app asks for the value by this code."}
