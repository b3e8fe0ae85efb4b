"""What a type declares about access. `policy` turns it into decisions."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum

from aether.db.conditions import Condition, all_of, equal
from aether.released_names import FIRST_TIED_TYPE

SHOWN = all_of(equal("enable", True), equal("hide", False))
PUBLIC = all_of(equal("public", True), SHOWN)


class Level(IntEnum):
    """Each level includes those before it."""

    GUEST = 0
    AUTHENTICATED = 1
    TRUSTED = 2
    ADMINISTRATOR = 3
    MANAGER = 4
    SUPER = 5
    NOBODY = 6

    @classmethod
    def of(cls, trusted: bool, administrator: bool, manager: bool, super_: bool) -> "Level":
        flags = (True, trusted, administrator, manager, super_)
        return cls(max(level for level, held in enumerate(flags, cls.AUTHENTICATED) if held))


class Verb(StrEnum):
    READ = "read"
    CREATE = "create"
    UPDATE = "update"
    DELETE = "delete"
    PUBLISH = "publish"
    UNPUBLISH = "unpublish"


@dataclass(frozen=True)
class Reach:
    """What a key that is tied to one record may do with the records of a type."""

    tied_type: str
    column: str  # holds that record's ID
    verbs: frozenset[Verb] = frozenset([Verb.READ])
    needs_capability: bool = True


@dataclass(frozen=True)
class TiedKeys:
    """Lets keys be tied to a record of the type. They reach only types that name a `Reach`."""

    limits: str  # what such a key is told when it asks for anything else
    # Each must hold of the record, or its keys are refused with the text beside it.
    work_while: tuple[tuple[Condition, str], ...] = ()
    purpose: str = "One record"  # how the console describes such a key


@dataclass(frozen=True)
class Access:
    """The levels that a user needs through a browser key, and the exceptions."""

    read: Level
    write: Level
    create: Level | None = None  # when lower than `write`
    owner: str | None = None  # the ORM path to the owning person's ID
    owner_writes: bool = True
    stamps_person: bool = False  # the server sets `person_id` from the login
    public_read: bool = False
    exhibit: str | None = None  # the released spelling of a `Reach`
    tied: tuple[Reach, ...] = ()
    # A record that cannot be without one of these is reached only by those who reach that one.
    guards_dependants: bool = False

    def reach_of(self, tied_type: str) -> Reach | None:
        if self.exhibit and tied_type == FIRST_TIED_TYPE:
            return Reach(tied_type, self.exhibit, frozenset(Verb) - {Verb.DELETE})
        return next((reach for reach in self.tied if reach.tied_type == tied_type), None)

    @property
    def private(self) -> bool:
        """Read by the owner alone, whatever the level."""
        return self.read is Level.NOBODY


MEMBERS_READ_ADMINS_WRITE = Access(Level.AUTHENTICATED, Level.ADMINISTRATOR)
MEMBERS_READ_TRUSTED_WRITE = Access(Level.AUTHENTICATED, Level.TRUSTED)
TRUSTED_ONLY = Access(Level.TRUSTED, Level.TRUSTED)
ADMINS_ONLY = Access(Level.ADMINISTRATOR, Level.ADMINISTRATOR)
