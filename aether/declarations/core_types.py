"""The only types that the kernel knows by name: those that say who is asking, and the trail."""

ACCOUNT = "account"
USER = "user"
PERSON = "person"
SITE = "site"  # a passcode login is to a site
AUDIT_ENTRY = "audit_entry"
