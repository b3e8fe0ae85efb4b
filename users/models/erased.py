from aether.db import fields
from aether.tenancy.duplicates import unique
from aether.tenancy.models import TenantModel


class ErasedAddress(TenantModel):
    """The keyed hash of an erased person's address. See `users.erased_addresses`."""

    follows = ("account",)

    digest = fields.ExactCharField(max_length=64)

    class Meta(TenantModel.Meta):
        db_table = "erased_address"
        default_permissions = ()
        constraints = (
            unique(
                "erased_address_once",
                ["account", "digest"],
                blame="digest",
                message="This address is already erased.",
            ),
        )

    def __str__(self) -> str:
        return f"Erased address {self.pk}"
