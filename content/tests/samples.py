SAMPLES = {
    "page": lambda t, n: {"name": f"Page {n}", "site_id": t.one("site").pk},
    "journal": lambda t, n: {"name": f"Journal {n}"},
    "journal_entry": lambda t, n: {"journal_id": t.one("journal").pk, "name": f"Entry {n}"},
    "post": lambda t, n: {"title": f"Post {n}"},
    "post_comment": lambda t, n: {"post_id": t.one("post").pk, "content": f"Comment {n}"},
    "archive": lambda t, n: {"name": f"Archive {n}"},
    "archive_content": lambda t, n: {"archive_id": t.one("archive").pk, "name": f"Item {n}"},
}
