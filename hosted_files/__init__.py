"""Uploaded files, their links, and the media jobs that derive new ones."""

import aether  # noqa: F401  (its import hook answers for this app's moved modules)
