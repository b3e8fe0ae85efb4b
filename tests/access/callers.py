"""Callers made without a request, for asking the rules directly."""

from dataclasses import replace

from aether.access.caller import Caller, Key, Member, Role, Tie
from aether.access.capabilities import grants_of
from aether.declarations.resources import registry
from aether.declarations.rules import Level
from aether.errors import AetherError
from aether.operations.finding import matches

ACCOUNT = "our-account"
ALL = ("*.write", "*.delete", "email.send", "api_key.manage")


def grants(*capabilities):
    return grants_of((), capabilities)


def role(*capabilities, on=None):
    return Role(grants(*capabilities), on and on.obj_type, on and on.pk)


def user(level=Level.AUTHENTICATED, *roles, person_id=None, **fields):
    return Member("the-user", ACCOUNT, person_id, level, roles=roles, **fields)


def server(*capabilities, **key):
    """With every capability unless some are named."""
    its_key = Key("the-key", ACCOUNT, grants(*capabilities or ALL), **key)
    return Caller(its_key, ACCOUNT, home_account_id=ACCOUNT)


def guest(*capabilities):
    return server(*capabilities, browser=True)


def member(*arguments, **fields):
    return replace(guest(), user=user(*arguments, **fields))


def capped(level, **key):
    """A server key that a user made."""
    return server(level_cap=level, **key)


def tied(*capabilities, to="the-exhibit"):
    return server(*capabilities, tied_to=Tie("event_exhibit", to))


def bypass():
    return replace(server(), account_id=None, bypass=True)


def without_account(caller):
    return replace(caller, account_id=None)


def sharing(file_id="the-file"):
    return replace(server(), shared_file_id=file_id)


def refused(rule, *arguments, **options):
    """The rule's refusal, or "" if it lets the caller pass."""
    try:
        rule(*arguments, **options)
    except AetherError as error:
        return error.detail
    return ""


def assert_refusal(expected, rule, *arguments, **options):
    """`expected` is part of the refusal, or "" for none."""
    found = refused(rule, *arguments, **options)
    assert expected in found if expected else found == ""


def reached(tenant, condition, records):
    """The names of those `records` that meet the condition."""
    with tenant.scope():
        return {
            name
            for name, record in records.items()
            if matches(registry[record.obj_type], record.pk, condition)
        }
