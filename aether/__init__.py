"""The kernel that every app shares. It imports no app."""

from aether import old_imports

old_imports.install()
