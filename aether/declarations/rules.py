"""What a type declares about access. `policy` turns it into decisions."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum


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
class Access:
    """The levels that a user needs through a browser key, and the exceptions."""

    read: Level
    write: Level
    create: Level | None = None  # when lower than `write`
    owner: str | None = None  # the ORM path to the owning person's ID
    owner_writes: bool = True
    stamps_person: bool = False  # the server sets `person_id` from the login
    public_read: bool = False
    exhibit: str | None = None  # the column that an exhibit key's exhibit must be in

    @property
    def private(self) -> bool:
        """Read by the owner alone, whatever the level."""
        return self.read is Level.NOBODY


MEMBERS_READ_ADMINS_WRITE = Access(Level.AUTHENTICATED, Level.ADMINISTRATOR)
MEMBERS_READ_TRUSTED_WRITE = Access(Level.AUTHENTICATED, Level.TRUSTED)
TRUSTED_ONLY = Access(Level.TRUSTED, Level.TRUSTED)
ADMINS_ONLY = Access(Level.ADMINISTRATOR, Level.ADMINISTRATOR)
