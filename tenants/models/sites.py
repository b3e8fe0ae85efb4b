import re

from django.core.exceptions import ValidationError
from django.dispatch import Signal
from django.utils import timezone

from aether.db import fields
from aether.tenancy.duplicates import unique
from aether.tenancy.models import Record, belongs_to
from aether.tenancy.references import Stored

# Sent with `site` when its cfg_json is about to change. The apps that keep settings there
# check them, and raise ValidationError.
checking_site_cfg = Signal()

_LABEL = r"[a-z0-9_](?:[a-z0-9_-]{0,61}[a-z0-9_])?"
_HOST = re.compile(rf"{_LABEL}(?:\.{_LABEL})*(?::[0-9]{{1,5}})?")


class Site(Record):
    obj_type = "site"
    secret_fields = ("access_key", "access_code_kv_json")
    derived_fields = ("passcode_login_ended_on",)

    name = fields.required_text()
    code = fields.text(100)
    description = fields.long_text()
    access_key = fields.exact_text(help_text="When set, every domain of the site asks for it.")
    access_code_kv_json = fields.json_value("passcodes")
    passcode_login = fields.flag(help_text="Whoever knows a passcode can log in at its level.")
    # Tokens are stamped with it, so that switching the login on again revives none.
    passcode_login_ended_on = fields.moment(editable=False)

    class Meta(Record.Meta):
        db_table = "site"

    def apply_rules(self, stored: Stored) -> None:
        if stored is not None:
            ends = stored["passcode_login"] and not self.passcode_login
            before = stored["passcode_login_ended_on"]
            self.passcode_login_ended_on = timezone.now() if ends else before
        if stored is None or stored["cfg_json"] != self.cfg_json:
            checking_site_cfg.send(Site, site=self)


class SiteDomain(Record):
    obj_type = "site_domain"
    secret_fields = ("access_key",)

    site = belongs_to(Site, "domains")
    fqdn = fields.required_text(verbose_name="host name")
    access_key = fields.exact_text(help_text="Asked for only when the site has no access key.")

    class Meta(Record.Meta):
        db_table = "site_domain"
        constraints = (
            unique("site_domain_fqdn", ["fqdn"], blame="fqdn", message="This host name is in use."),
        )

    def __str__(self) -> str:
        return self.fqdn

    def apply_rules(self, stored: Stored) -> None:
        self.fqdn = self.fqdn.strip().lower()
        if not is_host_name(self.fqdn):
            raise ValidationError(
                {"fqdn": "Must be a host name in ASCII, perhaps with a port: summit.example.org."}
            )


def is_host_name(text: str) -> bool:
    return len(text) <= 255 and _HOST.fullmatch(text) is not None
