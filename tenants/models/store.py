from django.db import models

from aether.db import fields
from aether.tenancy.models import Record, pointer_id, pointer_type
from aether.tenancy.references import Pointer, WhenTargetGoes


class DataStore(Record):
    """A value that frontends fetch by code, for the account or for one of its records."""

    obj_type = "data_store"
    pointer = Pointer(WhenTargetGoes.CHILD)

    code = fields.required_text(100)
    name = fields.text()
    for_type = pointer_type()
    for_id = pointer_id()
    text = fields.long_text()
    value_json = fields.json_value("value")

    class Meta(Record.Meta):
        db_table = "data_store"
        verbose_name = "stored value"
        indexes = (
            *Record.Meta.indexes,
            models.Index(fields=["account", "code"]),
            models.Index(fields=["for_id"]),
        )
