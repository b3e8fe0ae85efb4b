"""Where the Python names of earlier releases live now. `aether.old_imports` keeps them working.

Nothing in Aether may import a name from the left-hand side: a test sees to that.
"""

# `Key.exhibit_id`, `Access.exhibit` and `Action.exhibit_keys` speak of keys tied to this type.
FIRST_TIED_TYPE = "event_exhibit"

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
    "events.registrants.sheets": "aether.spreadsheets",
    "events.registrants.sheets.archive": "aether.spreadsheets.archive",
    "events.registrants.sheets.delimited": "aether.spreadsheets.delimited",
    "events.registrants.sheets.encoding": "aether.spreadsheets.encoding",
    "events.registrants.sheets.rows": "aether.spreadsheets.rows",
    "events.registrants.sheets.workbook": "aether.spreadsheets.workbook",
    "events.views.leads": "events.leads.views",
    "events.views.registrants": "events.registrants.views",
    "hosted_files.deriving": "hosted_files.conversions",
    "hosted_files.filing": "hosted_files.linking",
    "lookups.adjusting": "lookups.overrides",
}

# By old module, which may be gone: the names that left it, by the module that has them now.
# "new as old" is a name that changed on the way.
MOVED_NAMES: dict[str, dict[str, tuple[str, ...]]] = {
    "aether.access.actions": {
        "events.access": (
            *("EXPORT_LEADS", "IMPORT_REGISTRANTS", "LEADS_ACCESS_OFF", "require_leads_access"),
        ),
        "hosted_files.access": (
            *("ADD_FILE", "DOWNLOAD", "LIST_FILE_LINKS", "REMOVE_FILE", "SHARE_FILE"),
        ),
        "lookups.access": ("LOOKUP",),
        "tenants.access": ("HANDSHAKE", "MANAGE_API_KEYS", "SEND_MAIL", "require_own_sender"),
        "users.access": (
            *("AUTHENTICATE", "CHECK_NOVI_MEMBER", "LOOK_UP_USER", "MAIL_LOGIN_LINK"),
            *("RESET_CREDENTIALS", "USE_OWN_PASSWORD"),
            *("is_user", "may_skip_current_password", "require_being_user"),
        ),
    },
    "aether.access.disclosure": {
        "content.access": ("require_unmasking", "sees_anonymous_authors"),
        "tenants.access": ("sees_site_secrets",),
        "users.access": ("may_know_members",),
    },
    "aether.access.policy": {
        "events.access": ("EXHIBIT_KEY_LIMITS",),
        "hosted_files.access": ("attachable", "require_unlinked_files"),
        "hosted_files.holders": ("FILE", "FILE_LINK"),
    },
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
    "events.admin.attendees": {"events.admin.badge_templates": ("EventBadgeTemplateAdmin",)},
    "events.admin.leads": {"events.admin.lead_records": ("EventExhibitTrackingAdmin",)},
    "events.admin.programme": {"events.admin.event": ("EventAdmin",)},
    "events.leads.xlsx": {"events.leads.formats": ("write_xlsx",)},
    "events.registrants.cells": {
        "aether.spreadsheets.text": ("clean", "is_email", "quoted"),
        "events.registrants.names": ("is_another_name", "split_name"),
        "events.registrants.statuses": ("is_not_coming",),
    },
    "events.registrants.headers": {
        "aether.spreadsheets.text": ("key_of", "words_of"),
        "events.registrants.released_headers": (
            "BUYER_WORDS",
            "FIELDS",
            "Field",
            "OTHER_SECTIONS",
            "OWN_SECTIONS",
            "STATUS_HEADER",
        ),
    },
    "events.registrants.mapping": {
        "events.registrants.released_headers": ("known_fields", "names_attendees_email"),
    },
    "events.views": {},
}
