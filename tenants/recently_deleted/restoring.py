"""Puts a deletion's rows back, with their IDs and times, and the references that it cleared."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from graphlib import TopologicalSorter

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import SET_NULL

from aether.console.bulk import counted
from aether.db.inserting import insert_records
from aether.db.transactions import atomic_with_retry
from aether.errors import Conflict, NotFound
from aether.tenancy.anonymity import AUTHOR, FLAG, is_anonymous
from aether.tenancy.changes import Change, announce
from aether.tenancy.deletion import Model, find_ids
from aether.tenancy.duplicates import find_duplicate
from aether.tenancy.models import TenantModel
from aether.tenancy.references import WhenTargetGoes, batches, foreign_keys, record_models
from tenants.recently_deleted import parts
from tenants.recently_deleted.keeping import discard, live_deletions

Authorise = Callable[[Model, Sequence[str]], None]  # given restored rows; raises Forbidden

_UNCHANGED = "Nothing was restored."


class Incomplete(Conflict):
    """It could be restored without some of its records or references."""


@dataclass
class Outcome:
    roots: list[TenantModel] = field(default_factory=list)
    omissions: Counter[tuple[Model, str]] = field(default_factory=Counter)  # by their cause

    def omissions_in_words(self) -> str:
        found = self.omissions.items()
        return " ".join(f"{counted(count, model)} {cause}." for (model, cause), count in found)


@atomic_with_retry
def restore(deletion_id: str, authorise: Authorise, *, in_part: bool = False) -> Outcome:
    deletion = live_deletions().select_for_update().filter(pk=deletion_id).first()
    if deletion is None:
        raise gone()
    listed = deletion.parts.order_by("created_on", "pk")
    by_model, links = defaultdict(list), []
    for pk, label, column in listed.values_list("pk", "model_label", "cleared_column"):
        if column:
            links.append((parts.model_named(label), column, pk))
        else:
            by_model[parts.model_named(label)].append(pk)
    pointing = [pk for model, pks in by_model.items() if model.pointer for pk in pks]
    awaited = {row["id"] for pk in pointing for row in parts.rows_in(pk)}
    restorer = _Restorer(set(deletion.root_ids_json), awaited, authorise)
    for model in _targets_first(by_model):
        for pk in by_model[model]:
            for rows in batches(parts.rows_in(pk)):
                restorer.insert(model, parts.as_records(model, rows))
    for model, column, pk in links:
        for rows in batches(parts.rows_in(pk)):
            restorer.relink(model, column, {row["id"]: row for row in rows})
    outcome = restorer.outcome
    if outcome.omissions and not in_part:
        raise Incomplete(f"{_UNCHANGED} {outcome.omissions_in_words()}")
    for record in outcome.roots:
        record.after_restore()
    discard([deletion.pk])
    return outcome


def gone() -> NotFound:
    return NotFound(
        "This is no longer in Recently deleted: it was restored, erased or has expired."
    )


class _Restorer:
    """It runs no `apply_rules`: those would take each row for a new one, and stamp or refuse it."""

    def __init__(self, root_ids: set[str], awaited: set[str], authorise: Authorise) -> None:
        self.outcome = Outcome()
        self._root_ids, self._authorise = root_ids, authorise
        self._awaited = awaited  # rows with a pointer, at which others may point before they come

    def insert(self, model: Model, records: list[TenantModel]) -> None:
        records = self._with_their_targets(model, records)
        for record in records:
            record.before_restore()
        try:
            with transaction.atomic():
                insert_records(records)
        except IntegrityError:
            raise _clash(records) from None
        self._authorise(model, [record.pk for record in records])
        self.outcome.roots += [record for record in records if record.pk in self._root_ids]
        if model.audited and records:
            announce([Change("create", record, {}, record.column_values()) for record in records])

    def relink(self, model: Model, column: str, links: dict[str, parts.Row]) -> None:
        key = next(key for key in foreign_keys(model) if key.attname == column)
        targets = _existing(key.related_model, (link[column] for link in links.values()))
        for record in model.objects.select_for_update().filter(pk__in=links):
            link = links[record.pk]
            hides_author = column == AUTHOR and is_anonymous(record)
            if link[column] not in targets or (link.get(FLAG) and not hides_author):
                continue  # what was anonymous gets no author now that it would show
            if getattr(record, column) is not None:
                self.outcome.omissions[model, f"got another {key.verbose_name} since"] += 1
                continue
            setattr(record, column, link[column])
            self._save_link(record, column, is_silent=hides_author)

    def _save_link(self, record: TenantModel, column: str, *, is_silent: bool) -> None:
        model, updated_on = type(record), record.updated_on
        try:
            with transaction.atomic():
                if is_silent:  # a new time or an entry in the trail would tie it to its author
                    model.objects.bulk_update([record], [column])
                    model.objects.filter(pk=record.pk).update(updated_on=updated_on)
                else:
                    record.save(update_fields=[column])
        except IntegrityError:
            raise _clash([record]) from None
        except ValidationError as error:
            raise Conflict(f"{_UNCHANGED} {' '.join(error.messages)}") from None

    def _with_their_targets(self, model: Model, records: list[TenantModel]) -> list[TenantModel]:
        for column, target, is_optional, naming in _references(model, records):
            present = _existing(target, (getattr(record, column) for record in naming))
            name = target._meta.verbose_name
            for record in naming:
                target_id = getattr(record, column)
                is_awaited = target_id in self._awaited and column not in _key_columns(model)
                if target_id in present or is_awaited or record not in records:
                    continue
                if is_optional:
                    setattr(record, column, None)
                    self.outcome.omissions[model, f"had a {name} that has been deleted since"] += 1
                elif record.pk in self._root_ids:
                    raise Conflict(
                        f"{_UNCHANGED} The {name} that this {model._meta.verbose_name} belongs to"
                        " has been deleted. Restore that first, if it is in Recently deleted."
                    )
                else:
                    records = [other for other in records if other is not record]
                    self._awaited.discard(record.pk)
                    self.outcome.omissions[model, f"belonged to a deleted {name}"] += 1
        return records


def _key_columns(model: Model) -> set[str]:
    return {key.attname for key in foreign_keys(model)}


def _references(
    model: Model, records: Sequence[TenantModel]
) -> Iterator[tuple[str, Model, bool, list[TenantModel]]]:
    """Each column with its target's model, whether it may be cleared, and the rows that use it."""
    for key in foreign_keys(model):
        naming = [record for record in records if getattr(record, key.attname)]
        yield key.attname, key.related_model, key.remote_field.on_delete is SET_NULL, naming
    if (pointer := model.pointer) and pointer.when_target_goes is not WhenTargetGoes.STAY:
        for name, target in record_models().items():
            if naming := [each for each in records if getattr(each, pointer.type_field) == name]:
                yield pointer.id_field, target, False, naming


def _existing(model: Model, ids: Iterable[str]) -> set[str]:
    """Locked, so that they are not deleted meanwhile."""
    return find_ids(model, lock=True, id__in=set(ids))


def _targets_first(models: Iterable[Model]) -> list[Model]:
    present = list(models)
    plain = {model for model in present if not model.pointer and not _needs_pointing(model)}
    graph = {
        model: {key.related_model for key in foreign_keys(model)} - {model}
        | (plain if model.pointer else set())
        for model in present
    }
    return [model for model in TopologicalSorter(graph).static_order() if model in graph]


def _needs_pointing(model: Model) -> bool:
    return any(key.related_model.pointer for key in foreign_keys(model))


def _clash(records: Sequence[TenantModel]) -> Conflict:
    for record in records:
        if duplicate := find_duplicate(record):
            name = f"The {record._meta.verbose_name}"
            return Conflict(
                f"{_UNCHANGED} {name} would clash with one that has been added or changed since."
                f" {duplicate.message}"
            )
    return Conflict(f"{_UNCHANGED} One of its records clashes with a record that is in use.")
