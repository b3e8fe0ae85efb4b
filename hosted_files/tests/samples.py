SAMPLES = {
    "hosted_file": lambda t, n: {"filename": f"file-{n}.txt"},
    "hosted_file_link": lambda t, n: {
        "hosted_file_id": t.one("hosted_file").pk,
        "link_to_type": "organization",
        "link_to_id": t.make("organization").pk,
    },
}
