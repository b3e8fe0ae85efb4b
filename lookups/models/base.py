from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import Value
from django.db.models.functions import Concat

from aether.db import fields
from aether.tenancy.duplicates import unique
from aether.tenancy.models import Record, pointer_id, pointer_type
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes
from lookups.models.managers import LookupManager, WithGlobalManager, advancing_revision


def scope_key(
    account_id: str | None = None, for_type: str | None = None, for_id: str | None = None
) -> str:
    return f"{account_id or ''}:{for_type or ''}:{for_id or ''}"


def group_key(group: str) -> str:
    return group.strip().casefold()


class Lookup(Record):
    """A global row if it has no account; else an override, for the account or one record."""

    pointer = Pointer(WhenTargetGoes.FOLLOW)
    derived_fields: ClassVar[tuple[str, ...]] = ("scope_key", "group_key")

    lu_type: ClassVar[str]  # the type's name in lookup routes and whitelists
    code_fields: ClassVar[tuple[str, ...]] = ()  # its own columns
    identifying_codes: ClassVar[tuple[str, ...]] = ()  # those of them that name one item

    account = models.ForeignKey(  # type: ignore[assignment]
        "tenants.Account", models.CASCADE, "+", null=True, editable=False, db_index=False
    )
    group = fields.required_text(100, verbose_name="identifier")
    name = fields.text()
    name_override = fields.text(verbose_name="label", help_text="Shown in place of the name.")
    description = fields.long_text()
    priority = fields.yes_no_unknown("priority")  # null: as the global row has it
    for_type = pointer_type()
    for_id = pointer_id()
    # Nulls never collide in a unique index, and the two databases fold case differently.
    scope_key = fields.ExactCharField(max_length=100, editable=False)
    group_key = fields.ExactCharField(max_length=300, editable=False)

    objects: ClassVar[LookupManager] = LookupManager()
    with_global: ClassVar[WithGlobalManager] = WithGlobalManager()

    class Meta(Record.Meta):
        abstract = True
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))
        constraints = (
            unique(
                "%(class)s_once_per_scope",
                ["scope_key", "group_key"],
                blame="group",
                message="This group already has a row in this scope.",
            ),
            models.CheckConstraint(
                name="%(class)s_scope_key",
                condition=models.Q(
                    scope_key=Concat(
                        *("account", Value(":"), "for_type", Value(":"), "for_id"),
                        output_field=models.CharField(),
                    )
                ),
            ),
        )

    def __str__(self) -> str:
        return self.group

    def save(self, **options: Any) -> None:
        if self.account_id is not None:
            return super().save(**options)
        with advancing_revision(type(self)):
            return super().save(**options)

    def apply_rules(self, stored: Stored) -> None:
        self.group = (self.group or "").strip()
        if not self.group:
            raise ValidationError({"group": "This field may not be blank."})
        self.group_key = group_key(self.group)
        self.scope_key = scope_key(self.account_id, self.for_type, self.for_id)
