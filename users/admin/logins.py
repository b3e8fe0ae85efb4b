from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.db.models import Q
from django.http import Http404, HttpResponseBase
from django.shortcuts import redirect
from django.utils.text import Truncator
from unfold.decorators import action
from unfold.widgets import UnfoldAdminTextInputWidget

from aether.console.forms import RecordForm
from aether.console.pages import render_page
from aether.console.records import RecordAdmin, RecordStackedInline
from aether.console.requests import ConsoleRequest
from aether.declarations.resources import registry
from aether.errors import AetherError
from tenants.admin.capabilities import CapabilitiesField, in_words
from tenants.models import SiteDomain
from users.login_mail import send_login_mail
from users.models import Person, User, UserRole
from users.staff_links import has_mail_server

_LEVELS = ("trusted", "administrator", "manager", "super")


class UserRoleForm(RecordForm):
    capability_li_json = CapabilitiesField(
        label="Capabilities", help_text="What the role adds to the user's level."
    )

    def clean_user(self) -> User:
        user = self.cleaned_data["user"]
        if user.super and not self.request.user.is_superuser:
            raise forms.ValidationError("Only a superuser can give a super user a role.")
        return user


class UserRoleInline(RecordStackedInline):
    model = UserRole
    form = UserRoleForm
    fields = ("code", "name", "capability_li_json", "for_type", "for_id", "enable")
    verbose_name = "role"
    verbose_name_plural = "roles"


class UserForm(RecordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance._state.adding:
            self.fields["password"].help_text = "At least 10 characters. It can be left empty."

    def clean_person(self) -> Person | None:
        """Whoever logs in as a person's user reads that person's journals."""
        person = self.cleaned_data["person"]
        if "person" in self.changed_data:
            journals = registry["journal"].model.objects
            if person and journals.filter(person=person).exists():
                raise forms.ValidationError("This person has journals, which only they may read.")
            if journals.filter(person__users=self.instance.pk).exists():
                raise forms.ValidationError("The user would lose their journals.")
        return person


class LoginMailForm(forms.Form):
    root_url = forms.CharField(
        label="Page that the link opens",
        max_length=2000,
        widget=UnfoldAdminTextInputWidget,
        help_text="The login page of your website or app, starting with https://.",
    )


@admin.register(User)
class UserAdmin(RecordAdmin):
    form = UserForm
    menu_icon = "account_circle"
    menu_position = 20
    empty_text = "Users are the members who log in to your website or app."
    list_display = ("username", "name", "email", "access_level", "enable", "logged_in_on")
    list_filter = ("enable", *_LEVELS, "email_verified")
    field_groups = {
        None: ("username", "name", "email", "email_verified", "person"),
        "Login": ("password", "allow_auth_key", "enable", "enable_from", "enable_to"),
        "Level": _LEVELS,
    }
    help_texts = {
        "enable": "Switch it off to log them out and keep them out.",
        "trusted": "Manages events, people, files and orders.",
        "administrator": "Also manages users, sites and keys.",
        "manager": "As an administrator, but out of administrators' reach.",
        "super": "Reaches other accounts through a platform key. Only a superuser sets this.",
    }
    inlines = (UserRoleInline,)
    actions_detail = ("login_mail",)

    def get_locked_rows(self, request: ConsoleRequest) -> Q | None:
        return None if request.user.is_superuser else Q(super=True)

    def get_readonly_fields(self, request: ConsoleRequest, obj: Any = None) -> Any:
        reserved = () if request.user.is_superuser else ("super",)
        return (*super().get_readonly_fields(request, obj), *reserved)

    @admin.display(description="Level")
    def access_level(self, user: User) -> str:
        return next((name for name in reversed(_LEVELS) if getattr(user, name)), "member").title()

    @action(description="Send a login mail", icon="mail", permissions=["change"])
    def login_mail(self, request: ConsoleRequest, object_id: str) -> HttpResponseBase:
        user = self.get_object(request, unquote(object_id))
        if user is None:
            raise Http404
        back, obstacle = self.url("change", user.pk), _obstacle_to_mail(user)
        domain = SiteDomain.objects.filter(enable=True, site__enable=True).order_by("pk").first()
        initial = {"root_url": domain and f"https://{domain.fqdn}/"}
        form = LoginMailForm(request.POST if request.method == "POST" else None, initial=initial)
        if not obstacle and form.is_valid():
            try:
                send_login_mail(user, form.cleaned_data["root_url"])
            except AetherError as error:
                field = "root_url" if "root_url" in error.details else None
                form.add_error(field, error.details.get("root_url", error.detail))
            else:
                _say_where_it_went(request, user)
                return redirect(back)
        context = {"opts": self.opts, "object": user, "form": form, "back": back}
        context["obstacle"] = obstacle
        return render_page(request, "console/login_mail.html", "Send a login mail", context)


def _say_where_it_went(request: ConsoleRequest, user: User) -> None:
    if has_mail_server():
        messages.success(request, f"A login mail is on its way to {user.email}.")
    else:
        messages.warning(
            request,
            "This installation has no mail server, so nothing was sent. The mail was saved as a "
            "file on the server, for its operator.",
        )


def _obstacle_to_mail(user: User) -> str | None:
    if not user.email:
        return "This user has no email address."
    if not user.allow_auth_key:
        return "Switch on “May log in by mailed link” for this user first."
    return None


@admin.register(UserRole)
class UserRoleAdmin(RecordAdmin):
    form = UserRoleForm
    menu_icon = "verified_user"
    menu_position = 30
    empty_text = "A role gives one user rights beyond their level."
    list_display = ("label", "user", "grants_in_words", "points_at", "enable")
    search_fields = ("code", "name", "user__username")
    field_groups = {None: ("user", "code", "name", "capability_li_json")}

    def get_locked_rows(self, request: ConsoleRequest) -> Q | None:
        return None if request.user.is_superuser else Q(user__super=True)

    @admin.display(description="Capabilities")
    def grants_in_words(self, role: UserRole) -> str:
        return Truncator(in_words(role.capability_li_json)).chars(80)
