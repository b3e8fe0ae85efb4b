"""Every route against every kind of caller. Each app lists its rows in tests/routes.py."""
