"""Superusers manage staff and their groups."""

from typing import Any

import django.contrib.auth.admin  # noqa: F401  (registers Group, which is replaced below)
from django import forms
from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.contrib.auth import password_validation, update_session_auth_hash
from django.contrib.auth.models import Group
from django.db import transaction
from django.db.models import Count, Exists, OuterRef, QuerySet
from django.http import Http404, HttpResponseBase
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.text import capfirst
from django_otp.plugins.otp_totp.models import TOTPDevice
from unfold.decorators import action
from unfold.widgets import UnfoldAdminCheckboxSelectMultipleWidget, UnfoldBooleanSwitchWidget

from aether.console import two_step
from aether.console.base import InstallationAdmin
from aether.console.exporting.columns import plain_sheet
from aether.console.exporting.downloads import Sheet
from aether.console.exporting.lists import ExportingAdmin
from aether.console.fields import SecretField
from aether.console.forms import ConsoleForm
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from tenants.mail import MailNotSent
from users import staff_links
from users.admin.passwords import origin_of
from users.models import Staff
from users.staff_groups import account_permissions


class StaffForm(ConsoleForm):
    new_password = SecretField(
        max_length=255, help_text="At least 10 characters. Left empty, the password is kept."
    )
    reset_two_step = forms.BooleanField(
        label="Reset two-step login",
        required=False,
        widget=UnfoldBooleanSwitchWidget,
        help_text="For a lost phone: forgets their authenticator app and backup codes.",
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance._state.adding:
            hint = "Leave it empty to invite them by mail: they then choose their own."
            self.fields["new_password"].help_text = hint

    def clean_new_password(self) -> str:
        if password := self.cleaned_data["new_password"]:
            password_validation.validate_password(password)
        return password

    def clean(self) -> Any:
        ways_in = ("email", "new_password")
        if self.instance._state.adding and not any(self.data.get(name) for name in ways_in):
            self.add_error("email", "Give an address for the invitation, or set a password below.")
        if self.instance.pk == self.request.user.pk:
            for name in ("is_active", "is_superuser"):
                if not self.cleaned_data.get(name):
                    self.add_error(name, "Only another superuser can take this from you.")
        return super().clean()


@admin.register(Staff)
class StaffAdmin(InstallationAdmin, ExportingAdmin):
    form = StaffForm
    menu_icon = "shield_person"
    ordering = ("username",)
    search_fields = ("username", "first_name", "last_name", "email")
    list_display = ("username", "works_in", "rights", "uses_two_step", "is_active", "last_login")
    list_filter = ("is_active", "is_superuser", "groups")
    autocomplete_fields = ("accounts",)
    readonly_fields = ("last_login",)
    actions = None
    actions_detail = ("send_link",)
    add_label = "Add a colleague"

    def get_fieldsets(self, request: ConsoleRequest, obj: Any = None) -> Any:
        login = ["new_password", *(["reset_two_step", "last_login"] if obj else []), "is_active"]
        return [
            (None, {"fields": ["username", "first_name", "last_name", "email"]}),
            ("Rights", {"fields": ["accounts", "groups", "is_superuser"]}),
            ("Login", {"fields": login}),
        ]

    def get_form(
        self, request: ConsoleRequest, obj: Any = None, change: bool = False, **kwargs: Any
    ) -> Any:
        hints = {
            "email": "Their invitation goes here, and a link if they forget their password.",
            "accounts": "They see nothing of any other account.",
            "groups": "With no group they manage everything in their accounts. Groups narrow that.",
            "is_superuser": "Works in every account. Manages accounts, staff and platform keys.",
            "is_active": "Switch it off to end their access at once.",
        }
        form = super().get_form(
            request,
            obj,
            change,
            labels={"is_superuser": "Superuser"},
            widgets={"groups": UnfoldAdminCheckboxSelectMultipleWidget},
            **kwargs,
        )
        for name, hint in hints.items():
            form.base_fields[name].help_text = hint
        return form

    def formfield_for_manytomany(
        self, db_field: Any, request: ConsoleRequest, **kwargs: Any
    ) -> Any:
        field = super().formfield_for_manytomany(db_field, request, **kwargs)
        field.widget.attrs.pop("class", None)  # Unfold styles every such widget as a plain list
        return field

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        devices = TOTPDevice.objects.filter(user=OuterRef("pk"), confirmed=True)
        staff = super().get_queryset(request).annotate(has_device=Exists(devices))
        return staff.prefetch_related("accounts", "groups")

    def get_sheet(self, request: ConsoleRequest, rows: QuerySet[Staff]) -> Sheet:
        username, *others = self.list_display
        return plain_sheet(self, (username, "first_name", "last_name", "email", *others), rows)

    def has_delete_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return request.user.is_superuser and (obj is None or obj.pk != request.user.pk)

    def get_deleted_objects(self, objs: Any, request: ConsoleRequest) -> tuple[Any, Any, Any, Any]:
        return [str(staff) for staff in objs], {"staff": len(objs)}, set(), []

    def save_model(self, request: ConsoleRequest, obj: Staff, form: Any, change: bool) -> None:
        if password := form.cleaned_data["new_password"]:
            obj.set_password(password)
        elif not change:
            obj.set_unusable_password()
        obj.save()
        if form.cleaned_data.get("reset_two_step"):
            two_step.turn_off(obj)
        if password and obj.pk == request.user.pk:
            update_session_auth_hash(request, obj)

    def get_changeform_initial_data(self, request: ConsoleRequest) -> dict[str, Any]:
        return {"accounts": [request.account_id]} if request.account else {}

    def save_related(self, request: ConsoleRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        if not change and not form.instance.has_usable_password():
            transaction.on_commit(lambda: _invite(request, form.instance))

    @action(description="Send a password link", icon="mail", permissions=["change"])
    def send_link(self, request: ConsoleRequest, object_id: str) -> HttpResponseBase:
        staff = self.get_object(request, unquote(object_id))
        if staff is None:
            raise Http404
        back = self.url("change", staff.pk)
        if request.method == "POST":
            _invite(request, staff)
            return redirect(back)
        context = {"opts": self.opts, "object": staff, "back": back}
        return render_page(request, "console/invite.html", "Send a password link", context)

    @admin.display(description="Accounts")
    def works_in(self, staff: Staff) -> str:
        return "All" if staff.is_superuser else ", ".join(map(str, staff.accounts.all())) or "None"

    @admin.display(description="Rights")
    def rights(self, staff: Staff) -> str:
        groups = ", ".join(map(str, staff.groups.all()))
        return "Superuser" if staff.is_superuser else groups or "Everything"

    @admin.display(description="Two-step login", boolean=True)
    def uses_two_step(self, staff: Any) -> bool:
        return staff.has_device


def _invite(request: ConsoleRequest, staff: Staff) -> None:
    if not staff.is_active:
        messages.warning(request, f"{staff} is not active, so they were not invited.")
        return
    try:
        staff_links.invite(staff, origin_of(request), request.user)
    except MailNotSent as error:
        text = "No mail was sent. {} Pass this link on to {} yourself: <code>{}</code>"
        link = staff_links.password_link(staff, origin_of(request))
        messages.warning(request, format_html(text, error.detail, staff, link))
    else:
        messages.success(request, f"An invitation is on its way to {staff.email}.")


def _in_words(permission: Any) -> str:
    plural = permission.content_type.model_class()._meta.verbose_name_plural
    return f"{capfirst(permission.codename.partition('_')[0])} {plural}"


class _PermissionsField(forms.ModelMultipleChoiceField):
    def label_from_instance(self, permission: Any) -> str:
        return _in_words(permission)


admin.site.unregister(Group)


@admin.register(Group)
class GroupAdmin(InstallationAdmin, ExportingAdmin):
    ordering = ("name",)
    search_fields = ("name",)
    menu_icon = "groups"
    list_display = ("name", "members")
    actions = None

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        return super().get_queryset(request).annotate(member_count=Count("user"))

    def formfield_for_manytomany(
        self, db_field: Any, request: ConsoleRequest, **kwargs: Any
    ) -> Any:
        return _PermissionsField(
            account_permissions(),
            required=False,
            widget=UnfoldAdminCheckboxSelectMultipleWidget,
            help_text="What the group's members may do in their accounts, and nothing else.",
        )

    def get_deleted_objects(self, objs: Any, request: ConsoleRequest) -> tuple[Any, Any, Any, Any]:
        # Staff left with no group would gain every right in their accounts.
        members = Staff.objects.filter(groups__in=objs)
        obstacles = [f"{staff} is in this group: take them out first." for staff in members]
        return [str(group) for group in objs], {"groups": len(objs)}, set(), obstacles

    def get_sheet(self, request: ConsoleRequest, rows: QuerySet[Group]) -> Sheet:
        groups = rows.prefetch_related("permissions__content_type")
        return plain_sheet(self, (*self.list_display, "rights"), groups)

    @admin.display(description="Rights")
    def rights(self, group: Group) -> str:
        known = (each for each in group.permissions.all() if each.content_type.model_class())
        return "\n".join(map(_in_words, known))

    @admin.display(description="Members")
    def members(self, group: Any) -> int:
        return group.member_count
