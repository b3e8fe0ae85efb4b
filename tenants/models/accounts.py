from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.db import transaction

from aether.db import fields
from aether.db.validators import validate_address, validate_one_line, validate_time_zone
from aether.tenancy.duplicates import unique
from aether.tenancy.models import Record, refers_to
from aether.tenancy.references import Stored


class Account(Record):
    """A tenant. It is its own account, so its scope is entered before it is first saved."""

    obj_type = "account"
    account_column = "id"
    restorable = False

    account = None  # type: ignore[assignment]
    name = fields.required_text()
    code = fields.text(100)
    short_name = fields.text(100)
    description = fields.long_text()
    parent_account = refers_to("self", "child_accounts")

    class Meta(Record.Meta):
        db_table = "account"
        indexes = ()

    @property
    def account_id(self) -> str:
        return self.pk

    @transaction.atomic
    def save(self, **options: Any) -> None:
        is_new = self._state.adding
        super().save(**options)
        if is_new:
            AccountCfg.objects.create(account_id=self.pk)

    def apply_rules(self, stored: Stored) -> None:
        parent_id = self.parent_account_id
        if parent_id is None or (stored and stored["parent_account_id"] == parent_id):
            return
        parent = Account.objects.select_for_update().filter(pk=parent_id).first()
        if parent is None or parent_id == self.pk:
            raise ValidationError({"parent_account_id": "Names no other account."})
        if parent.parent_account_id or Account.objects.filter(parent_account=self.pk).exists():
            raise ValidationError({"parent_account_id": "Accounts nest only one level deep."})


class AccountCfg(Record):
    obj_type = "account_cfg"
    secret_fields = ("novi_api_key",)
    derived_fields = ("novi_api_key",)
    follows = ("account",)

    from_email = fields.text(verbose_name="sender address", validators=[validate_address])
    from_name = fields.text(verbose_name="sender name", validators=[validate_one_line])
    reply_to_email = fields.text(verbose_name="reply-to address", validators=[validate_address])
    time_zone = fields.text(100, validators=[validate_time_zone])
    novi_api_root_url = fields.text(
        500, verbose_name="Novi API address", validators=[URLValidator(["http", "https"])]
    )
    novi_api_key = fields.exact_text(500, verbose_name="Novi API key")
    novi_require_active = fields.flag("Novi members must be active")

    _novi_key_given = False

    class Meta(Record.Meta):
        db_table = "account_cfg"
        verbose_name = verbose_name_plural = "account settings"
        indexes = ()
        constraints = (
            unique(
                "account_cfg_once",
                ["account"],
                blame="account_id",
                message="The account already has its settings.",
            ),
        )

    def __str__(self) -> str:
        return "Account settings"

    def assign(self, name: str, value: Any) -> None:
        self._novi_key_given |= name == "novi_api_key"
        super().assign(name, value)

    def apply_rules(self, stored: Stored) -> None:
        key = self.novi_api_key
        if key and not (key.isascii() and key.isprintable() and key == key.strip()):
            raise ValidationError({"novi_api_key": "Must be plain ASCII, with no space around it."})
        # Else whoever may edit the address could have the key sent to a server of their own.
        if stored and stored["novi_api_root_url"] != self.novi_api_root_url:
            if stored["novi_api_key"] == key and not self._novi_key_given:
                self.novi_api_key = None
