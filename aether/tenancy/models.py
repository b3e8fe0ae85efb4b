"""The base models. Rules that must always hold live here and in each model's `apply_rules`."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, ClassVar, Self

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.utils import timezone

from aether.db import fields
from aether.errors import NotFound
from aether.tenancy.changes import Change, announce
from aether.tenancy.ids import MAX_ID_LENGTH, new_id
from aether.tenancy.managers import ScopedManager
from aether.tenancy.references import Pointer, Stored, batches, check_references
from aether.tenancy.scope import ScopeError, current_scope

# Quoting can double a row's size, and MariaDB's default packet limit is 16 MB.
MAX_RECORD_BYTES = 7_000_000


class TenantModel(models.Model):
    """A row that belongs to one account and is reachable only inside that account's scope."""

    id = fields.ExactCharField(
        "ID", primary_key=True, max_length=MAX_ID_LENGTH, default=new_id, editable=False
    )
    account = models.ForeignKey(
        "tenants.Account", models.CASCADE, related_name="+", editable=False, db_index=False
    )
    created_on = models.DateTimeField(default=timezone.now, editable=False)
    updated_on = models.DateTimeField(default=timezone.now, editable=False)

    objects: ClassVar[ScopedManager[Self]] = ScopedManager()

    account_column: ClassVar[str] = "account_id"
    pointer: ClassVar[Pointer | None] = None
    # Columns that keep the value they were created with.
    fixed_fields: ClassVar[tuple[str, ...]] = ()
    # Fields that `apply_rules` may set, which a save of some fields must therefore include.
    derived_fields: ClassVar[tuple[str, ...]] = ()
    # Columns whose values never enter the audit trail.
    secret_fields: ClassVar[tuple[str, ...]] = ()
    # A foreign key whose target takes this row along when deleted, without being asked to.
    follows: ClassVar[tuple[str, ...]] = ()
    audited: ClassVar[bool] = False
    # Work in progress, which an account's archive leaves out.
    transient: ClassVar[bool] = False
    # Whether the console keeps a copy of one that it deletes, from which it can be restored.
    restorable: ClassVar[bool] = True

    class Meta:
        abstract = True
        # Related objects, refresh_from_db, cascades and save's UPDATE then use the scope too.
        base_manager_name = "objects"
        indexes: ClassVar[tuple[models.Index, ...]] = (
            models.Index(fields=["account", "created_on"]),
        )

    def save(self, **options: Any) -> None:
        if self._state.adding:
            self._insert(options)
        else:
            self._update(options)

    @classmethod
    def from_db(cls, *args: Any, **kwargs: Any) -> Self:
        record = super().from_db(*args, **kwargs)
        current_scope().require_readable([vars(record).get(cls.account_column)])
        return record

    def delete(self, *args: Any, **kwargs: Any) -> Any:
        from aether.tenancy.deletion import plan_deletion

        return plan_deletion([self]).carry_out()

    def apply_rules(self, stored: Stored) -> None:
        """Fill in derived fields, and raise ValidationError for a state that is not allowed."""

    def after_deletion(self) -> None:
        """Runs when this record was deleted by itself, not as part of a cascade."""

    def before_restore(self) -> None:
        """Adjust a deleted record to what has changed since. It gets no `apply_rules`."""

    def after_restore(self) -> None:
        """Runs when this record was restored by itself, not as part of a cascade."""

    def assign(self, name: str, value: Any) -> None:
        """Set a field from outside input. Models with secrets override this to hash them."""
        setattr(self, name, value)

    @property
    def is_confidential(self) -> bool:
        """Whether the audit trail keeps only the names of this record's fields."""
        return False

    @classmethod
    def prepare_to_save(cls, records: Sequence[Self], stored: Sequence[Stored]) -> None:
        if not records:
            return
        for record, row in zip(records, stored, strict=True):
            record._stamp_account(row)
        check_references(records, stored)
        for record, row in zip(records, stored, strict=True):
            record._check_fixed_fields(row)
            record.apply_rules(row)
            record._check_size()

    @classmethod
    def lock_stored(cls, ids: Sequence[str]) -> dict[str, Mapping[str, Any]]:
        locking = cls.objects.select_for_update()
        return {
            row["id"]: row
            for batch in batches(ids)
            for row in locking.filter(pk__in=batch).values()
        }

    def column_values(self) -> dict[str, Any]:
        return {field.attname: getattr(self, field.attname) for field in self._meta.concrete_fields}

    def _insert(self, options: dict[str, Any]) -> None:
        self.prepare_to_save([self], [None])
        with transaction.atomic(savepoint=False):
            super().save(**{**options, "force_insert": True})
            if self.audited:
                announce([Change("create", self, {}, self.column_values())])

    @transaction.atomic
    def _update(self, options: dict[str, Any]) -> None:
        stored = self.lock_stored([self.pk]).get(self.pk)
        if stored is None:
            raise NotFound(f"This {self._meta.verbose_name} no longer exists.")
        self.prepare_to_save([self], [stored])
        after = {
            column: value
            for column, value in self.column_values().items()
            if column != "updated_on" and not same_value(value, stored[column])
        }
        if options.get("update_fields") is not None:
            names = {*options["update_fields"], *self.derived_fields}
            wanted = {self._meta.get_field(name).attname for name in names}  # type: ignore[union-attr]
            after = {column: value for column, value in after.items() if column in wanted}
        if after:
            self.updated_on = timezone.now()
            super().save(**{**options, "update_fields": [*after, "updated_on"]})
            if self.audited:
                announce(
                    [Change("update", self, {column: stored[column] for column in after}, after)]
                )

    def _stamp_account(self, stored: Stored) -> None:
        account_id = current_scope().account_for_write(getattr(self, self.account_column))
        if stored is not None and stored[self.account_column] != account_id:
            raise ScopeError("A record never changes account.")
        setattr(self, self.account_column, account_id)

    def _check_fixed_fields(self, stored: Stored) -> None:
        for column in self.fixed_fields:
            if stored is not None and stored[column] != getattr(self, column):
                raise ValidationError({column: "Cannot be changed."})

    def _check_size(self) -> None:
        held = vars(self)
        texts = filter(str.__instancecheck__, held.values())
        documents = [held[name] for name in _json_columns(type(self)) if held.get(name)]
        # No character takes over 4 bytes in text or 6 in JSON, so few need a closer look.
        if 6 * (sum(map(len, texts)) + len(repr(documents))) <= MAX_RECORD_BYTES:
            return
        sizes = {
            column: len((value if isinstance(value, str) else _as_json(value)).encode())
            for column, value in held.items()
            if isinstance(value, str | dict | list) and column[0] != "_"
        }
        if sum(sizes.values()) > MAX_RECORD_BYTES:
            largest = max(sizes, key=sizes.__getitem__)
            raise ValidationError({largest: "Takes the record over its limit of 7 MB."})


class Record(TenantModel):
    """An object type of the API, with the fields that they all have."""

    enable = fields.flag("enabled", default=True)
    hide = fields.flag("hidden")
    priority = fields.flag()
    sort = models.IntegerField("sort order", null=True, blank=True)
    group = fields.text(100)
    notes = fields.long_text()
    cfg_json = fields.json_value("configuration")
    data_json = fields.json_value("extra data")

    obj_type: ClassVar[str]
    audited = True

    class Meta(TenantModel.Meta):
        abstract = True

    def __str__(self) -> str:
        for name in ("name", "title", "full_name", "code", "email"):
            if label := getattr(self, name, None):
                return str(label)
        return f"{self._meta.verbose_name} {self.pk}"


def pointer_type(label: str = "belongs to (type)") -> Any:
    return fields.text(50, verbose_name=label)


def pointer_id(label: str = "belongs to (ID)") -> Any:
    return fields.exact_text(MAX_ID_LENGTH, verbose_name=label)


def belongs_to(model: Any, related_name: str, **options: Any) -> Any:
    """A reference to the record that owns this one: a cascade deletes this one too."""
    options.setdefault("blank", options.get("null", False))
    return models.ForeignKey(model, models.CASCADE, related_name=related_name, **options)


def refers_to(model: Any, related_name: str, **options: Any) -> Any:
    """An optional reference: a cascade clears it and keeps this record."""
    return models.ForeignKey(
        model, models.SET_NULL, related_name=related_name, null=True, blank=True, **options
    )


def same_value(first: Any, second: Any) -> bool:
    """Equality that, unlike Python's, tells `true` from `1` inside JSON."""
    if first != second:
        return False
    return not isinstance(first, dict | list | int) or _as_json(first) == _as_json(second)


@cache
def _json_columns(model: type[TenantModel]) -> list[str]:
    return [f.attname for f in model._meta.concrete_fields if isinstance(f, models.JSONField)]


def _as_json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
