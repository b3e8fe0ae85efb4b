"""Countries, subdivisions and time zones, with overrides and whitelists."""

import aether  # noqa: F401  (its import hook answers for this app's moved modules)
