SAMPLES = {
    "order": lambda t, n: {"code": f"order-{n}", "person_id": t.one("person").pk},
    "order_line": lambda t, n: {"order_id": t.one("order").pk, "name": f"Ticket {n}"},
}
