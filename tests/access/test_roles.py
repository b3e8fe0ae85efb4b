import pytest

from tests.support.api import ids


def with_role(tenant, *capabilities, **scope):
    member = tenant.member()
    tenant.make("user_role", user_id=member.user.pk, capability_li_json=[*capabilities], **scope)
    return member


@pytest.mark.parametrize("state", [{"hide": True}, {"enable": False}], ids=["hidden", "disabled"])
def test_only_a_role_that_writes_sees_what_is_not_shown(state, ours):
    shown, withdrawn = ours.make("order"), ours.make("order", **state)
    reader, writer = with_role(ours, "order.read"), with_role(ours, "order.write")
    everything = {"hidden": "all", "enabled": "all"}

    assert ids(reader.get("order", **everything)) == [shown.pk]
    assert reader.get(f"order/{withdrawn.pk}").status_code == 403
    assert set(ids(writer.get("order", **everything))) == {shown.pk, withdrawn.pk}
