"""Finds every record of some people, by following references as the declarations say."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from aether.declarations.personal_data import OnErasure, declarations
from aether.declarations.resources import registry
from aether.tenancy.anonymity import AUTHOR, can_be_anonymous
from aether.tenancy.deletion import Model, find_ids, referrers
from aether.tenancy.references import WhenTargetGoes, batches, foreign_keys
from erasure.past import Past
from hosted_files.models import HostedFile, HostedFileLink
from tenants.models import AuditEntry
from users.models import User

Ids = dict[Model, set[str]]
IdsByColumn = dict[tuple[Model, str], set[str]]

_FILE = "hosted_file_id"
_FEW = 20


class Footprint:
    """IDs here may be of records that were deleted earlier: their copies must go too.

    With `lock`, which needs a transaction, nothing can join what was found.
    """

    def __init__(self, past: Past, *, lock: bool = False) -> None:
        self.past, self._lock = past, lock
        self.removed: Ids = defaultdict(set)
        self.emptied: Ids = defaultdict(set)  # would go, but for what others wrote on them
        self.kept: Ids = defaultdict(set)  # theirs, and staying
        self.anonymous: Ids = defaultdict(set)
        self.cleared: IdsByColumn = defaultdict(set)  # references to what goes
        self.files: set[str] = set()  # attached to their records, and perhaps to others too
        self.secret: set[str] = set()  # of journals: nobody else may learn that they exist
        self._undecided: Ids = defaultdict(set)

    def same_person(self, model: Model, record_id: str) -> Ids:
        """The user, person, registrants and presenters that are linked to this one."""
        found: Ids = defaultdict(set)
        pending = [(model, {record_id})]
        while pending:
            model, ids = pending.pop()
            if not (new := ids - found[model]):
                continue
            found[model] |= new
            for source, column, target in _identity_links():
                if source is model:
                    pending.append((target, self.values(model, new, column)))
                if target is model:
                    pending.append((source, self._referring(source, column, new, {})))
        return found

    def trace(self, roots: Mapping[Model, Collection[str]]) -> "Footprint":
        for model, ids in roots.items():
            for batch in batches(ids if self._lock else ()):
                find_ids(model, lock=True, id__in=batch)
            self._remove(model, set(ids))
        self._empty_or_remove()
        self._remove_unused_files()
        for (model, _), ids in self.cleared.items():
            ids -= self.removed.get(model, set())
        return self

    def values(self, model: Model, ids: Collection[str], column: str) -> set[str]:
        return {value for [value] in self._rows(model, ids, [column]) if value}

    def stored(self, *parts: Ids, secrets: bool = False) -> Ids:
        """Those of these records that exist, of the API's types."""
        found: Ids = defaultdict(set)
        for model, ids in (item for part in parts for item in part.items()):
            shown = ids - self.past.deleted.keys() - (set() if secrets else self.secret)
            if shown and hasattr(model, "obj_type"):
                found[model] |= shown
        return dict(found)

    def deleted_earlier(self) -> Ids:
        """Those of their records that are left only in the trail and in Recently deleted."""
        gone = self.past.deleted.keys() - self.secret
        return {model: ids & gone for model, ids in self.removed.items() if ids & gone}

    def handed_over(self) -> set[str]:
        """Those of their records that were once another's, and all that hangs on those."""
        parts = self.removed, self.emptied, self.kept, self.anonymous
        theirs = {pk for part in parts for ids in part.values() for pk in ids}
        pending = [
            (model, ids & theirs)
            for (model, column, former), ids in self.past.former_references()
            if former not in theirs and _names_holder(model, column)
        ]
        found: set[str] = set()
        while pending:
            model, ids = pending.pop()
            if new := ids - found:
                found |= new
                pending += [
                    (other, self._referring(other, column, new, filters) & theirs)
                    for other, column, _, filters in referrers(model)
                ]
        return found

    def counts(self, *parts: Ids) -> dict[str, int]:
        by_model = self.stored(*parts).items()
        return dict(sorted((type_name(model), len(ids)) for model, ids in by_model))

    def addresses(self) -> set[str]:
        found = set()
        for model, ids in self.removed.items():
            columns = declarations()[model].addresses if model in declarations() else ()
            for row in self._rows(model, ids, columns) if columns else ():
                own = {value.strip().lower() for value in row if value and "@" in value}
                # `address#name` is somebody registered under another's address.
                found |= own - {each.rpartition("#")[0] for each in own}
        return found

    def _remove(self, model: Model, ids: set[str], *, secret: bool = False) -> None:
        if new := ids - self.removed[model]:
            self.removed[model] |= new
            if secret := secret or is_private(model):
                self.secret |= new
            if any(key.attname == _FILE for key in foreign_keys(model)):
                self.files |= self.values(model, new, _FILE)
            self._follow(model, new, secret=secret)

    def _follow(self, model: Model, ids: set[str], *, secret: bool, stays: bool = False) -> None:
        for other, column, fate, filters in referrers(model):
            if (stays and not filters) or _keeps(model, other):
                continue
            if not (found := self._referring(other, column, ids, filters)):
                continue
            declared = declarations().get(other)
            if declared and declared.on_erasure is OnErasure.UNLINK:
                self.cleared[other, column] |= found
                self._keep(other, found)
            elif fate is None and not (declared and _is_somebody(model)):
                self.cleared[other, column] |= found
            elif fate is WhenTargetGoes.STAY and not _is_somebody(model):
                own = found - self._of_somebody_else(other, found) if declared else set()
                self._remove(other, own, secret=secret)
            elif declared or fate is not WhenTargetGoes.STAY:
                signed = self._signed(other, found) if column == AUTHOR else found
                if declared and declared.kept_for:
                    self._undecided[other] |= signed
                else:
                    self._remove(other, signed, secret=secret)

    def _keep(self, model: Model, ids: set[str]) -> None:
        """An order keeps its lines and its files, and loses the addresses that hang on it."""
        new = ids - self.kept[model]
        self.kept[model] |= new
        for other, column, fate, filters in referrers(model):
            if fate is WhenTargetGoes.CHILD and (
                found := self._referring(other, column, new, filters)
            ):
                (self._remove if filters else self._keep)(other, found)

    def _signed(self, model: Model, ids: set[str]) -> set[str]:
        for batch in batches(ids if can_be_anonymous(model) else ()):
            self.anonymous[model] |= find_ids(model, lock=False, id__in=batch, anonymous=True)
        return ids - self.anonymous.get(model, set())

    def _of_somebody_else(self, model: Model, ids: set[str]) -> set[str]:
        """Those that name a person. Any that are the erased person's go by that reference."""
        if not any(key.attname == AUTHOR for key in foreign_keys(model)):
            return set()
        return {pk for pk in ids if self.values(model, [pk], AUTHOR)}

    def _empty_or_remove(self) -> None:
        for model, ids in self._undecided.items():
            for other, column, _, _ in referrers(model):
                for batch in batches(ids if _keeps(model, other) else ()):
                    rows = other.objects.filter(**{f"{column}__in": batch}).values_list(
                        "pk", column
                    )
                    gone = self.removed.get(other, set())
                    self.emptied[model].update(target for pk, target in rows if pk not in gone)
            self._follow(model, self.emptied[model], secret=False, stays=True)
            self._remove(model, ids - self.emptied[model])

    def _remove_unused_files(self) -> None:
        candidates = self.files | self._left_by_journals()
        unused = set(candidates)
        for batch in batches(candidates):
            find_ids(HostedFile, lock=self._lock, id__in=batch)
            self.secret |= find_ids(HostedFile, lock=False, id__in=batch, journal_only=True)
            for other, column, fate, filters in referrers(HostedFile):
                if not filters and fate is not WhenTargetGoes.FOLLOW:
                    rows = other.objects.filter(**{f"{column}__in": batch}).values_list(
                        "pk", column
                    )
                    gone = self.removed.get(other, set())
                    for pk, file in rows:
                        unused -= set() if pk in gone else {file}
                        self.secret |= {pk} if file in self.secret else set()
        self.files |= unused
        self._remove(HostedFile, unused & self.secret, secret=True)
        self._remove(HostedFile, unused)

    def _left_by_journals(self) -> set[str]:
        """A deleted journal's files stay, and only the trail knows who uploaded them."""
        found: set[str] = set()
        if users := self.removed.get(User):
            linked = HostedFileLink.objects.values("hosted_file")
            orphans = HostedFile.objects.filter(journal_only=True).exclude(pk__in=linked)
            names = tuple(f"user:{user} " for user in users)
            for batch in batches(list(orphans.values_list("pk", flat=True))):
                uploads = AuditEntry.objects.filter(obj_id__in=batch, action="create")
                by = uploads.values_list("obj_id", "actor")
                found.update(file for file, actor in by if (actor or "").startswith(names))
        return found

    def _referring(
        self, model: Model, column: str, ids: set[str], filters: Mapping[str, object]
    ) -> set[str]:
        found = self.past.referring(model, column, ids) if self.past.deleted else set()
        if filters and len(ids) > _FEW:
            # Few pointers name these, and two IDs ask that far more cheaply than hundreds.
            between = {f"{column}__range": (min(ids), max(ids))}
            if not model.objects.filter(**filters, **between).exists():
                return found
        for batch in batches(sorted(ids)):
            found |= find_ids(model, lock=self._lock, **filters, **{f"{column}__in": batch})
        return found

    def _rows(
        self, model: Model, ids: Collection[str], columns: Collection[str]
    ) -> Iterator[tuple[str | None, ...]]:
        for batch in batches(ids):
            yield from model.objects.filter(pk__in=batch).values_list(*columns)
            for values in filter(None, map(self.past.deleted.get, batch)):
                yield tuple(map(values.get, columns))


def type_name(model: Model) -> str:
    return getattr(model, "obj_type", model._meta.db_table)


def _identity_links() -> Iterator[tuple[Model, str, Model]]:
    for declared in declarations().values():
        for key in foreign_keys(declared.model):
            if key.attname in (declared.same_person or ()):
                yield declared.model, key.attname, key.related_model


def _is_somebody(model: Model) -> bool:
    return model in declarations() and declarations()[model].same_person is not None


def _names_holder(model: Model, column: str) -> bool:
    """A badge's attendee or an address's `for_id` does; a badge's template does not."""
    targets = {key.attname: key.related_model for key in foreign_keys(model)}
    return column not in targets or targets[column] in declarations()


def is_private(model: Model) -> bool:
    return type_name(model) in registry and registry[type_name(model)].access.private


def _keeps(model: Model, other: Model) -> bool:
    """Whether records of `other` keep the `model` record that they hang on from being removed."""
    names = declarations()[model].kept_for if model in declarations() else ()
    return any(model._meta.get_field(name).related_model is other for name in names)
