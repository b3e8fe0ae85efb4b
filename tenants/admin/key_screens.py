"""Creating and revoking a key, for an account's keys and platform keys alike."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponseBase
from django.shortcuts import redirect
from django.utils import timezone
from unfold import widgets

from aether.console.fields import RecordIdField
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.declarations.resources import registry
from aether.tenancy.references import record_models
from tenants.admin.capabilities import CapabilitiesField, in_words
from tenants.keys import MAX_LIFETIME_DAYS, expiry_after, issue_key
from tenants.models import ApiKey
from tenants.models.keys import MAX_REQUESTS_PER_MINUTE

RATE_HELP = "More requests are told to wait. Left empty, there is no limit."

_SCOPES = {
    "read": "Read everything",
    "write": "Read, write and delete everything",
    "capabilities": "Only what I choose",
}
# By scope, which is also the name of the field that picks the record.
_TIES = {
    "exhibit": ("event_exhibit", "The key works while the exhibit's “leads API access” is on."),
    "event": ("event", "For a phone, make a link under the event's Check-in tab instead."),
}


class KeyForm(forms.Form):
    name = forms.CharField(
        max_length=255,
        widget=widgets.UnfoldAdminTextInputWidget,
        help_text="Who or what will use it, such as “Badge printer, hall A”.",
    )
    scope = forms.ChoiceField(
        label="What it may do",
        choices=_SCOPES,
        initial="read",
        widget=widgets.UnfoldAdminRadioSelectWidget,
    )
    capabilities = CapabilitiesField(help_text="Type to search. It can do nothing else.")
    expires_in_days = forms.IntegerField(
        label="Expires after (days)",
        required=False,
        min_value=1,
        max_value=MAX_LIFETIME_DAYS,
        widget=widgets.UnfoldAdminIntegerFieldWidget,
        help_text="Left empty, it works until it is revoked.",
    )
    requests_per_minute = forms.IntegerField(
        required=False,
        min_value=1,
        max_value=MAX_REQUESTS_PER_MINUTE,
        widget=widgets.UnfoldAdminIntegerFieldWidget,
        help_text=RATE_HELP,
    )
    browser = forms.BooleanField(
        label="For a web page",
        required=False,
        widget=widgets.UnfoldBooleanSwitchWidget,
        help_text="Visitors can see such a key, so it does only what the logged-in user may. "
        "Any other key needs no login and must be kept secret.",
    )

    def clean(self) -> Any:
        if self.cleaned_data.get("scope") == "capabilities" and not self["capabilities"].data:
            self.add_error("capabilities", "Choose at least one.")
        return self.cleaned_data

    def properties(self) -> dict[str, Any]:
        data = self.cleaned_data
        rights = {
            "read": {"permissions": ["read"]},
            "capabilities": {"capabilities": data["capabilities"]},
        }.get(data["scope"], {"permissions": ["read", "write"]})
        expiry = expiry_after(data["expires_in_days"])
        limits = {"expires_on": expiry, "requests_per_minute": data["requests_per_minute"]}
        return {**rights, **limits, "browser": data["browser"]}


class AccountKeyForm(KeyForm):
    scope = forms.ChoiceField(
        label="What it may do",
        choices={
            **_SCOPES,
            "exhibit": "Collect and export one exhibit's leads",
            "event": "Check people in at one event",
        },
        initial="read",
        widget=widgets.UnfoldAdminRadioSelectWidget,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, (type_name, hint) in _TIES.items():
            records = record_models()[type_name].objects.all()
            self.fields[name] = RecordIdField(records, required=False, help_text=hint)
        self.order_fields(["name", "scope", "capabilities", *_TIES])

    def clean(self) -> Any:
        if (scope := self.cleaned_data.get("scope")) in _TIES and not self[scope].data:
            self.add_error(scope, f"Choose the {scope}.")
        return super().clean()

    def properties(self) -> dict[str, Any]:
        if (scope := self.cleaned_data["scope"]) not in _TIES:
            return super().properties()
        tie = {"for_type": _TIES[scope][0], "for_id": self.cleaned_data[scope]}
        return super().properties() | tie


class PlatformKeyForm(KeyForm):
    allow_bypass = forms.BooleanField(
        label="May act in all accounts at once",
        required=False,
        widget=widgets.UnfoldBooleanSwitchWidget,
        help_text="Bypass: every account, with super rights.",
    )

    def clean(self) -> Any:
        if self.cleaned_data.get("allow_bypass") and self.cleaned_data.get("browser"):
            self.add_error("allow_bypass", "A key for a web page cannot have this.")
        return super().clean()

    def properties(self) -> dict[str, Any]:
        return {**super().properties(), "allow_bypass": self.cleaned_data["allow_bypass"]}


def create_key(
    request: ConsoleRequest, form_class: type[KeyForm], title: str, back: str
) -> HttpResponseBase:
    form = form_class(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render_page(request, "console/key_form.html", title, {"form": form, "back": back})
    key, secret = issue_key(form.cleaned_data["name"], **form.properties())
    # No redirect: the secret is in this one response, and never in a session or a message.
    context = {"key": key, "secret": secret, "back": back}
    return render_page(request, "console/key_created.html", "Copy your new key", context)


def revoke_key(request: ConsoleRequest, key: ApiKey, back: str) -> HttpResponseBase:
    if request.method != "POST":
        context = {"key": key, "back": back}
        return render_page(request, "console/key_revoke.html", "Revoke a key", context)
    key.revoke()
    messages.success(request, f"The key “{key.name}” is revoked.")
    return redirect(back)


def status_of(key: ApiKey) -> str:
    if key.revoked_on:
        return "Revoked"
    if key.expires_on and key.expires_on <= timezone.now():
        return "Expired"
    return "Active" if key.enable else "Disabled"


def scope_of(key: ApiKey) -> str:
    if key.for_id and (tied := registry[key.for_type].tied_keys):
        return tied.purpose
    words = in_words(key.capabilities) or (
        "Read and write" if "write" in key.permissions else "Read"
    )
    return words + (", in a web page" if key.browser else ", with bypass" * key.allow_bypass)
