from lookups.scopes import operator_scope
from tests.support.api import data


def listed(api, lu_type, **query):
    """The list's items by group, in its order."""
    items = data(api.get(f"/v3/lookup/{lu_type}/list", **query))
    by_group = {item["group"]: item for item in items}
    assert len(by_group) == len(items)
    return by_group


def resolve(api, lu_type, q, **query):
    return api.get(f"/v3/lookup/{lu_type}/resolve", q=q, **query)


def override(tenant, lu_type, group, of=None, **values):
    """Creates one through the API, for the account or for the record `of`."""
    target = {"for_type": of.obj_type, "for_id": of.pk} if of else {}
    return data(tenant.api.post(f"lu_{lu_type}", {"group": group, **target, **values}))


def change_global(model, group, **values):
    with operator_scope():
        row = model.objects.get(account=None, group=group)
        for name, value in values.items():
            setattr(row, name, value)
        row.save()
    return row
