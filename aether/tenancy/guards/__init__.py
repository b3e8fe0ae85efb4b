"""Triggers, generated from the models, with which the database itself keeps accounts apart.

They refuse a change of account, a foreign key into another account, and a write outside the
current scope. They catch what slips past the models, such as raw SQL. They filter no reads.
"""

from aether.tenancy.guards.watching import GuardRefusal

__all__ = ["GuardRefusal"]
