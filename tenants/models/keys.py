import hashlib
import secrets
import string

from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from aether.access.capabilities import validate_capabilities, validate_permissions
from aether.db import fields
from aether.declarations.resources import registry
from aether.tenancy.ids import MAX_ID_LENGTH
from aether.tenancy.models import TenantModel, pointer_id, pointer_type
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes

MAX_REQUESTS_PER_MINUTE = 1_000_000
_KEY_START = "aether_live_"


def hash_key(secret: str) -> str:
    """Keys are long and random, so a fast hash is enough and can be looked up by index."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


class ApiKey(TenantModel):
    """With no account, a platform key. Only the hash and a prefix of the secret are kept."""

    pointer = Pointer(WhenTargetGoes.STAY)
    fixed_fields = ("key_hash", "browser", "for_type", "for_id")
    secret_fields = ("key_hash",)
    follows = ("account",)
    audited = True

    account = models.ForeignKey(  # type: ignore[assignment]
        "tenants.Account", models.CASCADE, "+", null=True, editable=False, db_index=False
    )
    name = fields.required_text()
    prefix = fields.ExactCharField(max_length=20, editable=False)
    key_hash = fields.ExactCharField(max_length=64, unique=True, editable=False)
    permissions = fields.JsonField(default=list, blank=True)
    capabilities = fields.JsonField(default=list, blank=True)
    browser = fields.flag("safe for web pages")
    allow_bypass = fields.flag()
    for_type = pointer_type("tied to (type)")
    for_id = pointer_id("tied to (ID)")
    # For a server key made through a browser key: by which user, and at what level.
    maker_id = fields.exact_text(MAX_ID_LENGTH, editable=False)
    level_cap = models.PositiveSmallIntegerField(null=True, editable=False)
    requests_per_minute = models.PositiveIntegerField(null=True, blank=True)
    enable = fields.flag("enabled", default=True)
    expires_on = fields.moment()
    revoked_on = fields.moment(editable=False)
    last_used_on = fields.moment(editable=False)

    class Meta(TenantModel.Meta):
        db_table = "api_key"
        verbose_name = "API key"

    def __str__(self) -> str:
        return self.name

    def generate_secret(self) -> str:
        alphabet = string.ascii_letters + string.digits
        secret = _KEY_START + "".join(secrets.choice(alphabet) for _ in range(46))
        self.prefix, self.key_hash = secret[: len(_KEY_START) + 6], hash_key(secret)
        return secret

    def revoke(self) -> None:
        if self.revoked_on is None:
            self.revoked_on = timezone.now()
            self.save(update_fields=["revoked_on"])

    def apply_rules(self, stored: Stored) -> None:
        if stored and stored["revoked_on"]:
            self.revoked_on = stored["revoked_on"]  # a stale copy must not bring the key back
        checks = {"permissions": validate_permissions, "capabilities": validate_capabilities}
        for name, validate in checks.items():
            try:
                validate(getattr(self, name))
            except ValidationError as error:
                raise ValidationError({name: error}) from None
        if not self.permissions and not self.capabilities:
            raise ValidationError({"permissions": "Give permissions, capabilities or both."})
        rate = self.requests_per_minute
        if rate is not None and not 1 <= rate <= MAX_REQUESTS_PER_MINUTE:
            problem = f"Must be from 1 to {MAX_REQUESTS_PER_MINUTE:,}."
            raise ValidationError({"requests_per_minute": problem})
        if self.allow_bypass and (self.account_id or self.browser):
            raise ValidationError({"allow_bypass": "Only a platform server key may have it."})
        tieable = [resource.name for resource in registry.all() if resource.tied_keys]
        if self.for_type not in (None, *tieable):
            message = f"A key can be tied only to an {' or '.join(tieable)}."
            raise ValidationError({"for_type": message})
