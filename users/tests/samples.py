SAMPLES = {
    "user": lambda t, n: {"username": f"user{n}", "email": f"user{n}@example.org"},
    "user_role": lambda t, n: {"user_id": t.one("user").pk, "code": f"role-{n}"},
    "person": lambda t, n: {
        "given_name": f"Person {n}",
        "organization_id": t.one("organization").pk,
    },
    "organization": lambda t, n: {"name": f"Organization {n}"},
    "address": lambda t, n: {"name": f"Address {n}"},
    "contact": lambda t, n: {"name": f"Contact {n}"},
}

NOT_TYPES = {
    "ErasedAddress": "scoped like a type; holds only keyed hashes, and no route reads it",
    "SeenPermission": "belongs to no account; only setup reads it",
    "Staff": "belongs to no account, and no API route reaches it",
}
