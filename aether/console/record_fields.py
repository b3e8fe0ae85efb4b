from collections.abc import Mapping
from typing import Any

from django.db import models
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.text import capfirst

from aether.console import fields, layout
from aether.console.forms import RecordForm
from aether.console.frames import frame_key_of
from aether.console.requests import ConsoleRequest
from aether.console.visibility import resource_of, visible
from aether.db.validators import validate_time_zone
from aether.declarations.rules import Level


class RecordFields:
    """The rows and form fields of a model, in its own admin or inline in another's."""

    model: Any
    form = RecordForm
    help_texts: Mapping[str, str] = {}

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        return visible(super().get_queryset(request), request.user)  # type: ignore[misc]

    def get_autocomplete_fields(self, request: ConsoleRequest) -> list[str]:
        return [field.name for field in self.model._meta.concrete_fields if field.is_relation]

    def formfield_for_dbfield(self, db_field: Any, request: ConsoleRequest, **options: Any) -> Any:
        field = self._form_field(db_field, request, options)
        if field and (hint := {**layout.HELP_TEXTS, **self.help_texts}.get(db_field.name)):
            field.help_text = hint
        if field and db_field.name == "notes" and _members_read_notes(self.model):
            field.help_text = "Not private: members who may see this record can read its notes too."
        return field

    def _zone_hint(self, request: ConsoleRequest) -> str:
        if (key := frame_key_of(self.model)) and not request.frame:
            return f"In the time zone of its {self.model._meta.get_field(key).verbose_name}."
        return f"Time zone: {timezone.get_current_timezone_name()}"

    def _form_field(self, db_field: Any, request: ConsoleRequest, options: dict[str, Any]) -> Any:
        resource = resource_of(self.model)
        label = capfirst(db_field.verbose_name)
        if resource and db_field.name in resource.write_only:
            hint = "Never shown. Leave it empty to keep it as it is."
            return fields.SecretField(label=label, max_length=db_field.max_length, help_text=hint)
        if validate_time_zone in db_field.validators:
            return fields.TimeZoneField(label=label, required=not db_field.blank)
        if db_field.is_relation:
            rows = visible(db_field.related_model.objects.all(), request.user)
            options.setdefault("queryset", rows)
        elif isinstance(db_field, models.DateTimeField):
            options.setdefault("form_class", fields.MomentField)
        elif isinstance(db_field, models.JSONField):
            options.setdefault("form_class", fields.JsonField)
        elif isinstance(db_field, models.CharField | models.TextField) and not db_field.choices:
            options.setdefault("form_class", fields.TextField)
        field = super().formfield_for_dbfield(db_field, request, **options)  # type: ignore[misc]
        if isinstance(db_field, models.TextField):
            field.widget.attrs["rows"] = 4
        if isinstance(db_field, models.DateTimeField) and not field.help_text:
            field.help_text = self._zone_hint(request)
        if db_field.is_relation and field:
            field.widget.can_delete_related = field.widget.can_change_related = False
        return field


def _members_read_notes(model: type[models.Model]) -> bool:
    resource = resource_of(model)
    access = resource and resource.access
    return bool(access and (access.read <= Level.AUTHENTICATED or access.owner or access.tied))
