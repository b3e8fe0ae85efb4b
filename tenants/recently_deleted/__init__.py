"""Keeps what staff delete in the console for 30 days, and restores it."""
