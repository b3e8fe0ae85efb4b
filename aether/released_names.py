"""Where the Python names of earlier releases live now. `aether.old_imports` keeps them working.

Nothing in Aether may import a name from the left-hand side: a test sees to that.
"""

# The old name is the same module as the new one. Each module of a package needs its own line.
MOVED_MODULES = {
    "aether.access.cascades": "aether.operations.cascades",
    "aether.access.files": "hosted_files.access",
    "aether.access.rules": "aether.declarations.rules",
    "aether.api.bulk": "aether.operations.bulk",
    "aether.api.columns": "aether.declarations.columns",
    "aether.api.cursors": "aether.operations.cursors",
    "aether.api.etags": "aether.operations.etags",
    "aether.api.fields": "aether.operations.fields",
    "aether.api.finding": "aether.operations.finding",
    "aether.api.payloads": "aether.operations.payloads",
    "aether.api.resources": "aether.declarations.resources",
    "aether.api.rows": "aether.operations.rows",
    "aether.api.search": "aether.operations.search",
    "aether.api.validation": "aether.operations.validation",
    "aether.api.writing": "aether.operations.writing",
    "aether.db.prepared": "aether.tenancy.prepared",
    "aether.drafts": "aether.atomic_files",
    "events.files.filing": "events.files.attaching",
    "events.views.leads": "events.leads.views",
    "events.views.registrants": "events.registrants.views",
    "hosted_files.deriving": "hosted_files.conversions",
    "hosted_files.filing": "hosted_files.linking",
    "lookups.adjusting": "lookups.overrides",
}

# By old module, which may be gone: the names that left it, by the module that has them now.
# "new as old" is a name that changed on the way.
MOVED_NAMES: dict[str, dict[str, tuple[str, ...]]] = {
    "aether.api.children": {
        "aether.api.listing": ("take_child_options",),
        "aether.operations.child_accounts": (
            "MAX_ACCOUNTS",
            "ChildAccountsSerializer",
            "widen_to_children",
        ),
    },
    "aether.api.crud": {
        "aether.api.released_views": (
            *("BulkView", "CollectionView", "RecordView"),
            *("SchemaView", "SearchView", "ValidateView"),
        ),
    },
    "events.views": {},
}
