"""Each way across, with both accounts holding a record of the type."""

import pytest

from aether.declarations.resources import registry
from aether.tenancy.ids import new_id
from aether.tenancy.scope import ScopeError
from tests.every_type.types import ALL, CREATED, DELETED, NESTINGS, REFERENCES, UPDATED, each
from tests.support.api import data, ids, refusal, where
from tests.support.tenants import bypass_api, everything_stored, platform_api


@pytest.fixture
def mine(obj_type, ours):
    return ours.one(obj_type)


@pytest.fixture
def other(obj_type, theirs, mine):
    return theirs.one(obj_type)


@pytest.fixture
def intruders(ours):
    """Our own key and a platform key, both in our account."""
    return [api.with_headers(x_account_id=ours.id) for api in (ours.api, platform_api())]


@each(ALL)
def test_other_accounts_record_is_refused_by_id(obj_type, other, theirs, intruders):
    url = f"{obj_type}/{other.pk}"
    before = everything_stored()

    for api in intruders:
        replies = [api.get(url), api.patch(url, {"notes": "x"}), api.delete(url, cascade="true")]
        for reply in [*replies, api.delete(url, method="hide")]:
            refusal(reply, 403)
            assert theirs.id not in reply.content.decode()
    assert everything_stored() == before


@each(DELETED)
def test_id_that_exists_nowhere_is_404(obj_type, ours, mine):
    for url in (f"{obj_type}/{new_id()}", f"{obj_type}/{mine.pk.swapcase()}", f"{obj_type}/1"):
        for reply in (ours.api.get(url), ours.api.patch(url, {"notes": "x"}), ours.api.delete(url)):
            refusal(reply, 404)


@each(ALL)
def test_no_filter_widens_the_scope(obj_type, mine, other, ours, theirs, intruders):
    own_ids = {record.pk for record in ours.all(obj_type)}
    either = {"or": [where("id", "eq", mine.pk), where("account_id", "eq", theirs.id)]}

    for api in intruders:
        assert set(ids(api.get(obj_type, enabled="all", hidden="all"))) == own_ids
        assert ids(api.get(obj_type, id=other.pk)) == []
        assert ids(api.get(obj_type, account_id=theirs.id)) == []
        assert ids(api.get(obj_type, for_obj_type="account", for_obj_id=theirs.id)) == []
        assert ids(api.search(obj_type, where("account_id", "ne", ours.id))) == []
        counted = api.get(obj_type, id__in=f"{mine.pk},{other.pk}", inc_total="true")
        assert counted.json()["meta"]["total_count"] == 1
        assert ids(api.post(f"{obj_type}/search", either)) == [mine.pk]


@pytest.mark.parametrize(("parent_type", "obj_type"), NESTINGS)
def test_other_accounts_parent_is_refused(parent_type, obj_type, mine, other, ours, theirs):
    base = f"{parent_type}/{theirs.one(parent_type).pk}/{obj_type}"
    own_base = f"{parent_type}/{ours.one(parent_type).pk}/{obj_type}"
    api, payload = ours.api, ours.payload(obj_type)
    before = everything_stored()

    for reply in (api.get(base), api.post(f"{base}/search", {}), api.post(base, payload)):
        refusal(reply, 403)
    for url in (f"{base}/{other.pk}", f"{base}/{mine.pk}", f"{own_base}/{other.pk}"):
        for reply in (api.get(url), api.patch(url, {"notes": "x"}), api.delete(url)):
            refusal(reply, 403)
    assert everything_stored() == before


@pytest.mark.parametrize(("obj_type", "column"), REFERENCES)
def test_reference_into_another_account_is_refused(obj_type, column, mine, ours, theirs):
    field = registry[obj_type].columns[column].field
    if field.is_relation:
        foreign = {column: theirs.one(field.related_model.obj_type).pk}
    else:
        foreign = {mine.pointer.type_field: "site", column: theirs.one("site").pk}
    payload = ours.payload(obj_type, **foreign)
    api, bypass = ours.api, bypass_api()
    before = everything_stored()

    assert column in refusal(api.post(obj_type, payload), 403)
    assert column in refusal(api.patch(f"{obj_type}/{mine.pk}", foreign), 403)
    assert column in refusal(bypass.post(obj_type, {**payload, "account_id": ours.id}), 403)
    assert column in refusal(bypass.patch(f"{obj_type}/{mine.pk}", foreign), 403)
    assert everything_stored() == before


@each(CREATED)
def test_create_stamps_the_contexts_account(obj_type, ours, theirs):
    payload = ours.payload(obj_type, account_id=theirs.id, account_id_random=theirs.id)

    assert data(ours.api.post(obj_type, payload))["account_id"] == ours.id


@each(UPDATED)
def test_record_never_changes_account(obj_type, mine, ours, theirs):
    for api in (ours.api, bypass_api()):
        changed = api.patch(f"{obj_type}/{mine.pk}", {"account_id": theirs.id, "sort": 1})
        assert data(changed)["account_id"] == ours.id
    assert ours.fresh(mine).sort == 1


@each(ALL)
def test_without_a_context_there_are_no_rows(obj_type, mine):
    api, url = platform_api(), f"{obj_type}/{mine.pk}"

    assert ids(api.get(obj_type)) == ids(api.post(f"{obj_type}/search", {})) == []
    assert refusal(api.get(url), 403) == "Account context required."
    for reply in (api.post(obj_type, {}), api.patch(url, {"sort": 1}), api.delete(url)):
        refusal(reply, 403)


@each(ALL)
def test_bypass_reads_every_account(obj_type, mine, other):
    assert {mine.pk, other.pk} <= set(ids(bypass_api().get(obj_type)))


@each(ALL)
def test_model_raises_with_no_scope(obj_type, mine):
    with pytest.raises(ScopeError):
        list(type(mine).objects.all())
    with pytest.raises(ScopeError):
        mine.save()
