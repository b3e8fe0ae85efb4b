"""What a member of staff may see of a deletion, and do with it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.contrib import admin
from django.utils.functional import cached_property
from django.utils.text import Truncator, capfirst

from aether.console.bulk import counted
from aether.console.deleting import DAYS_KEPT
from aether.console.history import may_view
from aether.console.naming import has_name
from aether.console.requests import ConsoleRequest
from aether.console.visibility import permitted_types, visible
from aether.errors import Forbidden
from aether.tenancy.deletion import Model
from aether.tenancy.models import TenantModel
from aether.tenancy.references import foreign_keys, record_models
from tenants.models import Deletion
from tenants.recently_deleted import parts

_MOST_NAMED = 3


@dataclass
class Entry:
    request: ConsoleRequest
    deletion: Deletion

    @property
    def model(self) -> Model:
        return parts.model_named(self.deletion.model_label)

    @property
    def is_visible(self) -> bool:
        """Not if its list would now conceal it, as it would the link of a journal's file."""
        staff = self.request.user
        if not may_view(staff, self.model):
            return False
        if not self._is_guarded:
            return True
        for key in foreign_keys(self.model):
            ids = () if key.null else {getattr(root, key.attname) for root in self._roots}
            targets = key.related_model.objects.filter(pk__in=ids)
            if visible(targets, staff).count() < targets.count():
                return False
        pointer = self.model.pointer
        named = {getattr(root, pointer.type_field) for root in self._roots} if pointer else set()
        return named - {None} <= permitted_types(staff, "view")

    @property
    def may_restore(self) -> bool:
        return self.request.user.has_perms(self.deletion.permissions_json)

    @property
    def may_discard(self) -> bool:
        needed = (name.replace(".add_", ".delete_") for name in self.deletion.permissions_json)
        return self.request.user.has_perms(list(needed))

    @property
    def title(self) -> str:
        count = len(self.deletion.root_ids_json)
        roots = self._roots[:_MOST_NAMED]
        names = [str(root) for root in roots if has_name(root) and root.pk not in str(root)]
        shown = ", ".join(Truncator(name).chars(60) for name in names)
        kind = capfirst(self.model._meta.verbose_name) if count == 1 else counted(count, self.model)
        return f"{kind}: {shown}{', …' * (count > len(names))}" if names else str(kind)

    @property
    def contents(self) -> str:
        """What went with it, of the types that they may view."""
        counts = Counter(self.deletion.counts_json)
        counts[self.deletion.model_label] -= len(self.deletion.root_ids_json)
        by_model = {parts.model_named(label): count for label, count in (+counts).items()}
        return ", ".join(
            counted(count, model)
            for model, count in by_model.items()
            if model in record_models().values() and may_view(self.request.user, model)
        )

    @property
    def expires_on(self) -> datetime:
        return self.deletion.created_on + timedelta(DAYS_KEPT)

    def authorise(self, model: Model, ids: Sequence[str]) -> None:
        if admin.site.is_registered(model):
            model_admin: Any = admin.site.get_model_admin(model)
            if model_admin.has_locked(self.request, ids):
                plural = model._meta.verbose_name_plural
                raise Forbidden(f"Nothing was restored: it has {plural} that you may not change.")

    @cached_property
    def _is_guarded(self) -> bool:
        rows = self.model.objects.all()
        return visible(rows) is not rows

    @cached_property
    def _roots(self) -> list[TenantModel]:
        ids = set(self.deletion.root_ids_json)
        holding = self.deletion.parts.filter(has_roots=True).values_list("pk", flat=True)
        found = (
            row
            for pk in (holding if self._is_guarded else holding[:1])
            for row in parts.rows_in(pk)
        )
        return parts.as_records(self.model, (row for row in found if row["id"] in ids))
