"""The only types that the kernel knows by name: those that say who is asking, and the trail."""

ACCOUNT = "account"
USER = "user"
PERSON = "person"
AUDIT_ENTRY = "audit_entry"
