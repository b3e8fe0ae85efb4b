from tests.support.api import blamed, data, ids, where


def test_total_is_the_sum_of_the_enabled_lines(ours):
    order, empty = ours.make("order"), ours.make("order")
    lines = f"order/{order.pk}/order_line"

    tickets = data(ours.api.post(lines, {"name": "Ticket", "quantity": 3, "unit_amount": 2500}))
    ours.api.post(lines, {"name": "Discount", "unit_amount": -500})
    ours.api.post(lines, {"name": "Struck out", "unit_amount": 99, "enable": False})

    assert tickets["amount"] == 7500
    assert data(ours.api.get(f"order/{order.pk}"))["total_amount"] == 7000
    assert ids(ours.api.search("order", where("total_amount", "eq", 0))) == [empty.pk]
    assert data(ours.api.patch(f"order_line/{tickets['id']}", {"quantity": None}))["amount"] == 2500


def test_status_and_amount_are_checked(ours):
    huge = ours.payload("order_line", quantity=2**31 - 1, unit_amount=2**62)

    assert blamed(ours.api.post("order", {"status": "lost"})) == ["status"]
    assert blamed(ours.api.post("order_line", huge)) == ["unit_amount"]
