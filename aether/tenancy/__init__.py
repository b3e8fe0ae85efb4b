"""The current scope, and the base models that never leave it."""
