"""Tests that are written once and run for every registered type."""
