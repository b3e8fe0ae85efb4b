"""Django's own database backends, with the limits of `aether.db.time_limits`."""
