from tests.support.console import Console, admin_url
from users.staff_groups import EVENT_STAFF


def test_history_takes_the_permission_to_view_its_record(ours):
    order, event = ours.make("order"), ours.make("event")
    staff = Console(ours, group=EVENT_STAFF)

    assert staff.get(admin_url(event, "history", event.pk)).status_code == 200
    assert staff.get(admin_url(order, "history", order.pk)).status_code == 403
    assert Console(ours).get(admin_url(order, "history", order.pk)).status_code == 200
