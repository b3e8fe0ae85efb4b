"""One declaration per type. Routes, validation, search, the console and the tests follow it."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from django.db.models import Case, F, QuerySet, When

from aether.db.conditions import EVERYTHING, NOTHING, Condition, Is, all_of, equal
from aether.declarations.columns import Column, Kind, Layout, Row
from aether.declarations.core_types import ACCOUNT
from aether.declarations.rules import PUBLIC, Access, Level, TiedKeys, Verb
from aether.errors import NotFound
from aether.tenancy.references import foreign_keys

if TYPE_CHECKING:
    from aether.access.caller import Caller, Member

Rows = TypeVar("Rows", bound=QuerySet[Any])

_ALWAYS_FIRST = ("id", "account_id")


class Resource:
    model: ClassVar[Any]
    access: ClassVar[Access]
    parents: ClassVar[tuple[str, ...]] = ()
    search_fields: ClassVar[tuple[str, ...]] = ()  # what `q` looks through
    joined: ClassVar[Mapping[str, Any]] = {}  # read-only fields, as ORM expressions
    presenters: ClassVar[Mapping[str, Callable[[Any], Any]]] = {}
    write_only: ClassVar[Mapping[str, tuple[str, ...]]] = {}  # secrets, with their other names
    internal: ClassVar[tuple[str, ...]] = ()  # model fields that the API never shows or takes
    withheld_from_public: ClassVar[tuple[str, ...]] = ()  # null for guests and other accounts
    aliases: ClassVar[tuple[str, ...]] = ()  # other names for the type in routes
    includes: ClassVar[tuple[str, ...]] = ()  # references that `inc_<name>=true` nests
    tied_keys: ClassVar[TiedKeys | None] = None

    @cached_property
    def name(self) -> str:
        return self.model.obj_type

    @cached_property
    def capability_family(self) -> str | None:
        """`document` or `asset`, for a type that those capabilities cover. Its app may say it."""
        return getattr(self.model._meta.app_config, "capability_family", None)

    @cached_property
    def guards(self) -> list[tuple[str, "Resource"]]:
        """The records that this one cannot be without and that decide who reaches it, by column."""
        required = [key for key in foreign_keys(self.model) if not key.null]
        targets = [(key.attname, registry[key.related_model.obj_type]) for key in required]
        return [(column, target) for column, target in targets if target.access.guards_dependants]

    @cached_property
    def columns(self) -> dict[str, Column]:
        stored = [
            self._stored_column(field)
            for field in self.model._meta.concrete_fields
            if field.name not in self.internal
        ]
        # The type's own fields read better before the ones that every type has.
        stored.sort(key=lambda c: (c.name not in _ALWAYS_FIRST, c.name in _common_fields()))
        joined = [self._joined_column(name, source) for name, source in self.joined.items()]
        return {column.name: column for column in (*stored, *joined)}

    @cached_property
    def full_layout(self) -> Layout:
        return Layout(self.model, self.columns.values())

    @cached_property
    def masked_layout(self) -> Layout:
        masked = map(self.mask, self.columns.values())
        return Layout(self.model, [column for column in masked if column])

    @cached_property
    def public_layout(self) -> Layout:
        def withheld(column: Column) -> Column:
            # In SQL, so that filters and sorting cannot reveal it either.
            return replace(column, expression=Case(When(id=None, then=F(column.name))))

        names, columns = self.withheld_from_public, self.masked_layout.columns
        return Layout(self.model, [withheld(c) if c.name in names else c for c in columns])

    def layout(self, caller: "Caller") -> Layout:
        if self.withheld_from_public and (not caller.has_context or caller.level is Level.GUEST):
            return self.public_layout
        return self.masked_layout if self.is_masked_for(caller) else self.full_layout

    # What a type may override.

    def own_rows(self, user: "Member") -> Condition:
        return equal(self.access.owner, user.person_id) if self.access.owner else NOTHING

    def member_rows(self, caller: "Caller", verb: Verb, by_rank: Condition) -> Condition:
        """Through a browser key. `by_rank` is what the user's level, roles and ownership give."""
        return by_rank

    def public_rows(self) -> Condition:
        """What any valid key may read by ID, in any account."""
        return PUBLIC if self.access.public_read else NOTHING

    def rows_open_to_parent(self) -> Condition:
        """What a parent account may read of a child's."""
        return NOTHING if self.access.private else EVERYTHING

    def shared_rows(self, shared_id: str) -> Condition:
        """What a share link for that ID opens."""
        return NOTHING

    def staff_rows(self, rows: Rows, path: str, closed_types: Collection[str]) -> Rows:
        """For a type that guards its dependants: those of `rows` that the console may show.

        `path` leads from them to this type; the staff member may not view `closed_types`.
        """
        return rows

    def is_masked_for(self, caller: "Caller") -> bool:
        return False

    def mask(self, column: Column) -> Column | None:
        """The column as a caller for whom the type is masked sees it; None hides it."""
        return column

    def closed_to(self, caller: "Caller", verb: Verb) -> str | None:
        """Why no capability or level lets this caller write the type in this way."""
        return None

    def guard_write(self, caller: "Caller", record: Any, changes: Row) -> None:
        """Refuse or adjust `changes` before they reach `record`, which may be new.

        Also called with no changes before a deletion. This is for rules about the caller;
        those that hold for everyone belong in the model's `apply_rules`.
        """

    def search_instead(self, caller: "Caller", body: Any) -> list[Row] | None:
        """Rows that answer a search in place of the usual one."""
        return None

    def is_asked_before_login(self, body: object) -> bool:
        """Whether a frontend sends this search as it starts, perhaps with an old token."""
        return False

    def children_of(self, layout: Layout, parent_type: str, parent_id: str) -> Condition | None:
        """The rows that belong to that record; None if this type cannot belong to one."""
        column = layout.by_name.get(f"{parent_type}_id")
        if column and (column.name != "id" or parent_type == ACCOUNT):
            return Is(column, "eq", parent_id)
        if pointer := self.model.pointer:
            return all_of(
                Is(layout.by_name[pointer.type_field], "eq", parent_type),
                Is(layout.by_name[pointer.id_field], "eq", parent_id),
            )
        return None

    def _stored_column(self, field: Any) -> Column:
        name = field.attname
        pointer = self.model.pointer
        is_id = field.primary_key or field.is_relation or (pointer and name == pointer.id_field)
        aliases = self.write_only.get(name, (f"{name}_random",) if is_id else ())
        if field.primary_key:
            aliases = (f"{self.name}_id", f"{self.name}_id_random", *aliases)
        return Column(
            name=name,
            kind=Kind.ID if is_id else Kind.of(field),
            expression=F(name),
            field=field,
            aliases=aliases,
            required=field.editable and not field.blank and not field.has_default(),
            read_only=not field.editable,
            write_only=name in self.write_only,
            nullable=field.null,
            searchable=name not in self.write_only,
            present=self.presenters.get(name),
        )

    def _joined_column(self, name: str, expression: Any) -> Column:
        field = (
            self.model.objects.annotate(value=expression).query.annotations["value"].output_field
        )
        present = self.presenters.get(name)
        return Column(name, Kind.of(field), expression, field, read_only=True, present=present)


def _common_fields() -> set[str]:
    from aether.tenancy.models import Record

    return {field.attname for field in Record._meta.fields}


R = TypeVar("R", bound=type[Resource])


class Registry:
    def __init__(self) -> None:
        self._by_name: dict[str, Resource] = {}
        self._by_route: dict[str, Resource] = {}

    def register(self, resource_class: R) -> R:
        resource = resource_class()
        self._by_name[resource.name] = resource
        self._by_route |= dict.fromkeys((resource.name, *resource.aliases), resource)
        return resource_class

    def all(self) -> list[Resource]:
        return list(self._by_name.values())

    def named_in_route(self, name: str) -> Resource:
        if name not in self._by_route:
            raise NotFound(f"Unknown object type: {name[:100]}.")
        return self._by_route[name]

    def __getitem__(self, name: str) -> Resource:
        return self._by_name[name]

    def __contains__(self, name: object) -> bool:
        return name in self._by_name

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_name)


registry = Registry()
register = registry.register
