"""The base forms. They put what a model would refuse beside the field that caused it."""

from copy import copy
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import transaction
from django.forms.models import InlineForeignKeyField
from django.utils.text import Truncator, capfirst

from aether.console import conflicts
from aether.console.fields import SecretField, pointer_fields
from aether.errors import AetherError
from aether.tenancy.duplicates import find_duplicate
from aether.tenancy.scope import current_scope


class ConsoleForm(forms.ModelForm):
    """Warns before saving over a newer change."""

    # Set by the admin, on the class that it makes for each request.
    request: ClassVar[Any] = None
    inline_rows: ClassVar[dict[str, Any]] = {}
    late_failure: ClassVar[Exception | None] = None

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._stored = {} if self.instance._state.adding else self._stored_values()
        self.version = conflicts.version_of(self._stored)

    def full_clean(self) -> None:
        super().full_clean()
        if self.is_bound and not self.prefix:  # an inline's rows are in its parent's version
            self._warn_of_newer_changes()
            if self.late_failure and not self.errors:
                self.add_failure(self.late_failure)

    def add_failure(self, error: Exception) -> None:
        """Show a ValidationError or AetherError, by its field if the form has that field."""
        found: dict[str, Any] = {NON_FIELD_ERRORS: [str(error)]}
        if isinstance(error, ValidationError):
            found = error.update_error_dict({})
        elif isinstance(error, AetherError) and error.details:
            found = error.details
        for column, messages in found.items():
            names = [name for name in (column, column.removesuffix("_id")) if name in self.fields]
            is_shown = names and not self.fields[names[0]].widget.is_hidden
            self.add_error(names[0] if is_shown else None, messages)

    def _stored_values(self) -> dict[str, Any]:
        values = {
            name: sorted(row.pk for row in value) if self._is_many(name) else value
            for name, value in self.initial.items()
            if name in self.fields
        }
        return {**values, **self.inline_rows}

    def _is_many(self, name: str) -> bool:
        return any(field.name == name for field in self.instance._meta.many_to_many)

    def _warn_of_newer_changes(self) -> None:
        changed = conflicts.changed_since(self.data.get(conflicts.FIELD, ""), self._stored)
        if not changed:
            return
        labels = [str(self[n].label if n in self.fields else n.replace("_", " ")) for n in changed]
        self.add_error(
            None,
            "Nothing was saved: somebody else changed this while you had it open "
            f"({', '.join(labels).lower()}). Save again to replace their change with what you "
            "see here, or open the record afresh to keep it.",
        )
        for name in changed:
            if name in self.fields:
                self.add_error(name, f"Somebody else changed this{self._new_value(name)}.")

    def _new_value(self, name: str) -> str:
        value, field = self._stored[name], self.fields[name]
        if isinstance(value, bool):
            return " to on" if value else " to off"
        if type(field) is not SecretField and isinstance(field, forms.CharField) and value:
            return f" to “{Truncator(value).chars(200)}”"
        return ""


class RecordForm(ConsoleForm):
    """Sets fields through `assign`, and tries the model's rules before anything is saved."""

    # What staff must be allowed to do with a type, to point at one of its records.
    pointer_verb = "view"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            if isinstance(field, SecretField):
                self.initial.pop(name, None)
        pointer = self.instance.pointer
        if pointer and {pointer.type_field, pointer.id_field} <= self.fields.keys():
            self._offer_records_for(pointer.type_field, pointer.id_field)

    def apply_to(self, record: Any) -> None:
        """Put the cleaned values on the record. Extend it for fields that are not the model's."""
        for field in record._meta.concrete_fields:
            name = field.name
            if name not in self.cleaned_data or not field.editable:
                continue
            value = self.cleaned_data[name]
            if isinstance(self.fields[name], SecretField) and not value:
                continue
            # An untouched field keeps its exact value: microseconds, or "" as against null.
            if record._state.adding or name in self.changed_data:
                record.assign(name, None if value == "" and field.null else value)

    def _offer_records_for(self, type_field: str, id_field: str) -> None:
        label = capfirst(str(self.fields[id_field].label).removesuffix(" (ID)"))
        # Not `self[type_field]`, which would cache the field that is being replaced.
        chosen = self.data.get(self.add_prefix(type_field), self.initial.get(type_field))
        self.fields[type_field], self.fields[id_field] = pointer_fields(
            self.request.user,
            self.pointer_verb,
            label,
            self.fields[id_field].required,
            chosen,
            getattr(self.instance, type_field),
        )

    def clean(self) -> dict[str, Any]:
        # A record that a pointer names may be gone, which must not stop other edits.
        pointer = self.instance.pointer
        if pointer and self.instance.pk and not self.instance._state.adding:
            names = {pointer.type_field, pointer.id_field}
            if names <= self.fields.keys() and self._points_at_nothing_shown(*pointer[1:]):
                for name in names:
                    self.cleaned_data.pop(name, None)
        return super().clean() or self.cleaned_data

    def _points_at_nothing_shown(self, type_field: str, id_field: str) -> bool:
        if self[id_field].data or type_field in self.changed_data:
            return False
        choices: Any = self.fields[id_field]
        return not choices.queryset.filter(pk=getattr(self.instance, id_field)).exists()

    def _post_clean(self) -> None:
        try:
            self.apply_to(self.instance)
            changed = set(self.fields if self.instance._state.adding else self.changed_data)
            unchecked = {field.name for field in self.instance._meta.fields} - changed
            self.instance.clean_fields(exclude=unchecked | self._get_validation_exclusions())
            if not self.errors:
                self._try_rules()
        except (ValidationError, AetherError) as error:
            self.add_failure(error)

    def _get_validation_exclusions(self) -> set[str]:
        parents = {n for n, field in self.fields.items() if type(field) is InlineForeignKeyField}
        return super()._get_validation_exclusions() | parents  # type: ignore[misc]

    def _try_rules(self) -> None:
        trial, model = copy(self.instance), type(self.instance)
        with transaction.atomic():
            if self._parent_is_unsaved():
                trial.account_id = current_scope().account_for_write(None)
                trial.apply_rules(None)
            else:
                stored = (
                    None if trial._state.adding else model.lock_stored([trial.pk]).get(trial.pk)
                )
                model.prepare_to_save([trial], [stored])
            duplicate = find_duplicate(trial)
            transaction.set_rollback(True)  # a rule may write
        if duplicate:
            raise ValidationError({duplicate.field: duplicate.message})

    def _parent_is_unsaved(self) -> bool:
        return any(
            field.parent_instance._state.adding
            for field in self.fields.values()
            if isinstance(field, InlineForeignKeyField)
        )
