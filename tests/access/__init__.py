"""Single rules of access, each pinned so that a one-line slip in it fails a test."""
