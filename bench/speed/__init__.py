"""Aether beside FastAPI, plain DRF and PocketBase. docs/performance.md has the results."""
