from typing import TypeVar

from aether.errors import NotFound
from aether.tenancy.ids import is_id
from aether.tenancy.models import Record
from aether.tenancy.scope import unscoped

R = TypeVar("R", bound=Record)


def find_in_any_account(model: type[R], record_id: str) -> R:
    with unscoped("an operator names a record by its ID alone"):
        record = model.objects.filter(pk=record_id).first() if is_id(record_id) else None
    if record is None:
        raise NotFound(f"No {model.obj_type} has this ID.")
    return record
