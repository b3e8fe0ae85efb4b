"""Countries, subdivisions and time zones, with overrides and whitelists."""
