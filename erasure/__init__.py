"""Finds all that is held about a person, hands it over, and erases it."""
