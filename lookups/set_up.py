from lookups.models import LOOKUP_TYPES
from lookups.seeding import seed


def set_up() -> None:
    for model in LOOKUP_TYPES.values():
        seed(model)
