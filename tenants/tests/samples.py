SAMPLES = {
    "account": lambda t, n: {"name": f"Account {n}"},
    "account_cfg": lambda t, n: {"from_name": f"Sender {n}"},
    "site": lambda t, n: {"name": f"Site {n}"},
    "site_domain": lambda t, n: {"site_id": t.one("site").pk, "fqdn": f"site{n}.example.org"},
    "data_store": lambda t, n: {"code": f"code-{n}"},
    "activity_log": lambda t, n: {"action": f"viewed {n}"},
    "audit_entry": lambda t, n: {"action": f"note {n}", "subject_type": "site", "source": "script"},
}

NOT_TYPES = {
    "ApiKey": "scoped like a type; its own routes have their own tests",
    "StoredReply": "the kernel's; found only by a digest of key, account and user",
    "Withdrawal": "the kernel's; holds only IDs, and no route reads it",
    "StoredReplySubject": "the kernel's; holds only IDs, and no route reads it",
    "Deletion": "scoped like a type; only Recently deleted reads it",
    "DeletionPart": "scoped like a type; only Recently deleted reads it",
    "Attempt": "the kernel's; holds only digests",
}
