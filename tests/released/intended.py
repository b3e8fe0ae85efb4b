"""What an upgrade changes on purpose. Any other difference from a released database fails.

A data migration that mends stored values adds a line such as:

    Corrected("user", "email", lambda row: row["email"] and row["email"].lower(), "why"),
    Removed("stored_reply", lambda row: row["status"] is None, "why"),
"""

from unittest.mock import ANY

from tests.released.comparing import Corrected

STORED = [
    Corrected("lu_v3_global_revision", "token", lambda row: ANY, "seeding draws a new one"),
]

# Fields that the API shows differently, though the stored value stays: {(type, field): why}.
SHOWN = {}
