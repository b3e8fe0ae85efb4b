"""Form fields that keep what is stored intact, and spare staff from typing IDs."""

import json
from datetime import UTC, datetime
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import AutocompleteSelect
from django.utils import timezone
from django.utils.text import capfirst
from unfold import widgets

from aether.console.moments import ClockField, MomentInput
from aether.console.time_zone import zone_names
from aether.console.visibility import is_private, permitted_types, visible
from aether.db.storable import decode_json
from aether.tenancy.models import same_value
from aether.tenancy.references import record_models


class TextField(forms.CharField):
    """Browsers send every line break as CRLF, which must not count as a change."""

    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        return text and text.replace("\r\n", "\n")

    def has_changed(self, initial: Any, data: Any) -> bool:
        if isinstance(initial, str) and not isinstance(self.widget, forms.Textarea):
            initial = initial.replace("\r", "").replace("\n", "")  # as a one-line input does
        return not self.disabled and self.to_python(initial) != self.to_python(data)


class MomentField(forms.SplitDateTimeField):
    """A local date and time, also in the hour that comes twice when the clocks go back.

    Left as it was shown, it is the stored moment. Typed, it is the first of the two.
    """

    _stored: datetime | None = None

    def __init__(self, **options: Any) -> None:
        options["widget"] = MomentInput(options.get("label") or "When")
        super().__init__(**options)
        self.fields = (self.fields[0], ClockField(required=False))

    def get_bound_field(self, form: forms.BaseForm, field_name: str) -> forms.BoundField:
        bound = super().get_bound_field(form, field_name)
        self._stored = bound.initial if isinstance(bound.initial, datetime) else None
        return bound

    def compress(self, data_list: Any) -> datetime | None:
        if data_list and data_list[0] and not data_list[1]:
            raise forms.ValidationError("Enter a time too, such as 09:00.")
        try:
            return super().compress(data_list)
        except forms.ValidationError as error:
            if error.code != "ambiguous_timezone":
                raise
        typed = datetime.combine(data_list[0], data_list[1], timezone.get_current_timezone())
        # Times in one zone compare by the clock alone.
        if self._stored and self._stored.astimezone(typed.tzinfo) == typed:
            return self._stored.astimezone(UTC)
        if typed.astimezone(UTC).astimezone(typed.tzinfo) != typed:
            raise forms.ValidationError(
                f"There is no {typed:%H:%M} on that day in {typed.tzinfo}: the clocks go forward."
            )
        return typed.astimezone(UTC)


class StructuredTextField(forms.Field):
    """A JSON value, edited as text. Subclasses say how it is written and read."""

    def __init__(self, *, encoder: Any = None, decoder: Any = None, **options: Any) -> None:
        options["widget"] = widgets.UnfoldAdminTextareaWidget({"rows": 4, "data-code": True})
        super().__init__(**options)

    def write(self, value: Any) -> str:
        raise NotImplementedError

    def read(self, text: str) -> Any:
        raise NotImplementedError

    def to_python(self, value: Any) -> Any:
        return self.read(value) if value and value.strip() else None

    def bound_data(self, data: Any, initial: Any) -> Any:
        return initial if self.disabled else _AsTyped(data or "")

    def prepare_value(self, value: Any) -> str:
        if isinstance(value, _AsTyped):
            return value
        return "" if value is None else self.write(value)

    def has_changed(self, initial: Any, data: Any) -> bool:
        try:
            shown = self.to_python(self.prepare_value(initial))
            return not self.disabled and not same_value(shown, self.to_python(data))
        except forms.ValidationError:
            return True


class _AsTyped(str):
    pass


class JsonField(StructuredTextField):
    def write(self, value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, indent=2)

    def read(self, text: str) -> Any:
        try:
            return decode_json(text)
        except json.JSONDecodeError as error:
            raise forms.ValidationError(f"Not JSON at line {error.lineno}: {error.msg}.") from None
        except RecursionError:
            raise forms.ValidationError("Is nested too deeply.") from None


class SecretField(forms.CharField):
    """Never shows what is stored. Left empty, it changes nothing."""

    def __init__(self, **options: Any) -> None:
        widget = widgets.UnfoldAdminPasswordWidget({"autocomplete": "new-password"})
        super().__init__(required=False, strip=False, widget=widget, **options)


class SearchableSelect(widgets.UnfoldAdminSelect2Widget):
    def __init__(self) -> None:
        super().__init__()
        # With Unfold's other class, Django's script would ask the server for the choices.
        self.attrs["class"] = "unfold-admin-autocomplete"


class SearchableSelectMultiple(SearchableSelect, forms.SelectMultiple):
    pass


class TimeZoneField(forms.TypedChoiceField):
    def __init__(self, **options: Any) -> None:
        choices = [("", "None"), *((name, name) for name in zone_names())]
        super().__init__(choices=choices, empty_value=None, widget=SearchableSelect, **options)


def pointer_fields(
    staff: Any,
    verb: str,
    label: str,
    required: bool,
    chosen_type: str | None,
    stored_type: str | None = None,
) -> tuple[Any, Any]:
    """A choice among the types that `staff` may `verb`, and a search in the type now chosen."""
    permitted = permitted_types(staff, "view") & permitted_types(staff, verb)
    models = {
        name: model
        for name, model in record_models().items()
        if name == stored_type or (name in permitted and model.audited and not is_private(model))
    }
    choices = [(name, capfirst(model._meta.verbose_name)) for name, model in models.items()]
    types = {name: model._meta.label_lower for name, model in models.items()}
    type_field = forms.TypedChoiceField(
        label=f"{label} (type)",
        required=required,
        empty_value=None,
        choices=[("", "Nothing in particular"), *sorted(choices, key=lambda pair: str(pair[1]))],
        widget=widgets.UnfoldAdminSelectWidget({"data-pointer-types": json.dumps(types)}),
    )
    if chosen_type in models and chosen_type in permitted:
        rows = visible(models[chosen_type].objects.all(), staff)
    else:
        rows = record_models()["account"].objects.none()
    return type_field, RecordIdField(rows, label=f"{label} (record)", required=required)


class RecordIdField(forms.ModelChoiceField):
    """Finds a record by name, and gives its ID."""

    def __init__(self, rows: Any, **options: Any) -> None:
        super().__init__(rows, widget=_RecordSelect(rows.model._meta.pk, admin.site), **options)

    def to_python(self, value: Any) -> Any:
        record = super().to_python(value)
        return record and record.pk


class _RecordSelect(AutocompleteSelect):
    def optgroups(self, name: str, value: Any, attr: Any = None) -> Any:
        rows = self.choices.queryset.filter(pk__in=[pk for pk in value if "\0" not in pk])
        pairs = [("", ""), *((row.pk, str(row)) for row in rows)]
        options = [self.create_option(name, pk, text, bool(pk), 0) for pk, text in pairs]
        return [(None, options, 0)]
