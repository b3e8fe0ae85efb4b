"""The kernel that every app shares. It imports no app."""
