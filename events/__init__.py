"""Conferences: programme, attendees, badges, exhibits and leads."""

import aether  # noqa: F401  (its import hook answers for this app's moved modules)
