"""Each type's levels through a browser key, written out apart from the resources."""

import pytest

from aether.declarations.resources import registry
from tests.every_type.types import CREATED, DELETED
from tests.matrix.rows import LEVELS, from_level

_BY_LEVELS = {
    ("member", "administrator"): "account site data_store page",
    ("member", "trusted"): "post post_comment archive archive_content event event_location "
    "event_session event_presentation event_exhibit",
    ("trusted", "trusted"): "person organization address contact order order_line hosted_file "
    "hosted_file_link event_presenter event_device event_file event_person event_person_profile "
    "event_badge_template event_badge event_check_in event_exhibit_tracking",
    ("administrator", "administrator"): "account_cfg site_domain activity_log user user_role",
    ("administrator", None): "audit_entry",
    (None, None): "journal journal_entry",
}
READ_AND_WRITE = {name: levels for levels, names in _BY_LEVELS.items() for name in names.split()}
READ_AND_WRITE |= {name: ("member", "administrator") for name in registry if name.startswith("lu_")}
ANY_USER_CREATES = {"journal", "post", "post_comment", "activity_log"}


@pytest.mark.parametrize("obj_type", sorted(registry))
def test_level_needed_for_a_record_that_is_not_ones_own(obj_type, ours):
    read, write = (from_level(level) if level else set() for level in READ_AND_WRITE[obj_type])
    create = from_level("member") if obj_type in ANY_USER_CREATES else write
    record = ours.one(obj_type)
    url = f"{obj_type}/{record.pk}"

    for level in LEVELS:
        api = ours.browser if level == "guest" else ours.member(*{level} - {"member"})
        replies = [(api.get(url), read), (api.patch(url, {"notes": level}), write)]
        if obj_type in CREATED:
            replies.append((api.post(obj_type, ours.payload(obj_type)), create))
        if obj_type in DELETED:
            replies.append((api.delete(f"{obj_type}/{ours.make(obj_type).pk}"), write))
        for reply, allowed in replies:
            assert reply.status_code == (200 if level in allowed else 403), (level, reply.content)
        assert (record.pk in api.get(obj_type).content.decode()) == (level in read), level
