SAMPLES = {
    "hosted_file": lambda t, n: {"filename": f"file-{n}.txt"},
    "hosted_file_link": lambda t, n: {
        "hosted_file_id": t.one("hosted_file").pk,
        "link_to_type": "organization",
        "link_to_id": t.make("organization").pk,
    },
}

NOT_TYPES = {
    "MediaJob": "scoped like a type; seen only as its file's status",
    "UnsettledBytes": "outlives its account; holds only a storage name, and no route reads it",
}
