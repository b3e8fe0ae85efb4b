import re
from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet

from aether.console.fields import StructuredTextField
from aether.console.forms import RecordForm
from aether.console.records import RecordAdmin, RecordTabularInline
from aether.console.requests import ConsoleRequest
from tenants.models import Site, SiteDomain
from tenants.passcodes import ROLES, unusable_codes

_PASSCODES_HELP = (
    f"One a line, as: trusted = blue-heron-42. The roles that can log in are {', '.join(ROLES)}. "
    "A code needs 5 characters, and 10 for administrator and above; a shorter one never matches."
)


class PasscodesField(StructuredTextField):
    def write(self, value: Any) -> str:
        return "\n".join(f"{name} = {code}" for name, code in value.items())

    def read(self, text: str) -> Any:
        passcodes = {}
        for number, line in enumerate(text.splitlines(), start=1):
            name, _, code = (part.strip() for part in line.partition("="))
            if line.strip() and not (name and code):
                raise forms.ValidationError(f"Line {number} must look like: speakers = blue42")
            if name in passcodes:
                raise forms.ValidationError(f"Line {number} repeats the name “{name}”.")
            if name:
                passcodes[name] = code
        return passcodes


class SiteForm(RecordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if "access_code_kv_json" in self.fields and _fits_lines(self.instance.access_code_kv_json):
            self.fields["access_code_kv_json"] = PasscodesField(
                label="Passcodes", required=False, help_text=_PASSCODES_HELP
            )


def _fits_lines(passcodes: Any) -> bool:
    """Other shapes, which the API accepts, are edited as JSON."""
    if not isinstance(passcodes, dict):
        return passcodes is None
    field = PasscodesField()
    try:
        return field.read(field.write(passcodes)) == passcodes
    except forms.ValidationError:
        return False


class _SiteSecretsAdmin(RecordAdmin):
    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        hidden = super().get_hidden_fields(request, record)
        if record and not self.has_change_permission(request, record):
            hidden.add("cfg_json")  # it may hold secrets at any depth
        return hidden


class SiteDomainForm(RecordForm):
    def clean_fqdn(self) -> str:
        """An address that was pasted from a browser gives its host name."""
        typed = self.cleaned_data["fqdn"]
        pasted = re.fullmatch(r"(?:https?://([^/?#]+)(?:[/?#].*)?|([^/]+)/)", typed, re.IGNORECASE)
        return pasted[1] or pasted[2] if pasted else typed


class SiteDomainInline(RecordTabularInline):
    form = SiteDomainForm
    model = SiteDomain
    fields = ("fqdn", "access_key", "enable")
    verbose_name = "domain"
    verbose_name_plural = "domains"


@admin.register(Site)
class SiteAdmin(_SiteSecretsAdmin):
    form = SiteForm
    menu_icon = "language"
    empty_text = "A site is one website or app of yours, with the domains that lead to it."
    menu_position = 30
    list_display = ("name", "code", "host_names", "enable")
    field_groups: Mapping[str | None, Sequence[str]] = {
        None: ("name", "code", "description"),
        "Access": ("access_key", "access_code_kv_json", "passcode_login"),
    }
    inlines = (SiteDomainInline,)

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        return super().get_queryset(request).prefetch_related("domains")

    def save_model(self, request: ConsoleRequest, obj: Site, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        for problem in unusable_codes(obj.access_code_kv_json) if obj.passcode_login else ():
            messages.warning(request, problem)

    @admin.display(description="Domains")
    def host_names(self, site: Site) -> str:
        return ", ".join(domain.fqdn for domain in site.domains.all())


@admin.register(SiteDomain)
class SiteDomainAdmin(_SiteSecretsAdmin):
    form = SiteDomainForm
    empty_text = "The host names under which your sites are reached."
    menu_icon = "dns"
    menu_position = 35
    list_display = ("fqdn", "site", "enable")
