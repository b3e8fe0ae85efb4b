from django.apps import apps
from django.conf import settings

from aether.declarations.personal_data import OnErasure, declarations, is_accounted_for
from aether.tenancy.references import foreign_keys

# Console logins are the installation's colleagues, and no account's members.
ABOUT_STAFF = {"staff"}


def may_hold_personal_data(model):
    """It can refer to somebody or to a record of theirs, or it is a table behind the scenes."""
    if not hasattr(model, "obj_type") or model.pointer:
        return True
    targets = {key.related_model for key in foreign_keys(model)} & declarations().keys()
    return any(target.obj_type != "hosted_file" for target in targets)


def test_every_table_that_can_hold_personal_data_says_what_erasure_does_with_it():
    ours = [m for m in apps.get_models() if m._meta.app_label in ("aether", *settings.AETHER_APPS)]
    silent = {
        m._meta.db_table for m in ours if may_hold_personal_data(m) and not is_accounted_for(m)
    }

    assert silent == ABOUT_STAFF, "Declare them in their app's personal_data.py."


def test_declarations_name_real_columns_and_only_optional_references_are_unlinked():
    for model, declared in declarations().items():
        columns = {field.attname for field in model._meta.concrete_fields}
        named = {*(declared.same_person or ()), *declared.addresses, *declared.emptied}
        assert named | declared.hidden_by.keys() <= columns
        for key in foreign_keys(model):
            target = declarations().get(key.related_model)
            if declared.on_erasure is OnErasure.UNLINK and target:
                assert key.null or target.on_erasure is OnErasure.UNLINK
