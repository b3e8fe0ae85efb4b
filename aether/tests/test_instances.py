import pytest

from aether.db.instances import new_instance
from aether.tenancy.deletion import tenant_models
from aether.tenancy.prepared import load_instance


@pytest.mark.parametrize("model", list(tenant_models()))
def test_new_instance_is_what_the_model_itself_makes(model):
    quick, usual = new_instance(model, id="a"), model(id="a")

    assert vars(quick).keys() == vars(usual).keys()
    assert vars(quick._state) == vars(usual._state)
    for field in model._meta.concrete_fields:
        ours, theirs = getattr(quick, field.attname), getattr(usual, field.attname)
        assert type(ours) is type(theirs) if callable(field.default) else ours == theirs


def test_loaded_instance_is_what_a_queryset_gives(ours):
    badge = ours.make("event_badge", data_json={"diet": ["none"]}, allow_tracking=False)

    with ours.scope():
        quick = load_instance(type(badge), badge.pk)

    assert quick.column_values() == ours.fresh(badge).column_values()
    assert (quick._state.adding, quick._state.db) == (False, "default")
