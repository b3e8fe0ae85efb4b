"""The two reasons that lookups have to leave an account's scope. Reading global rows is neither."""

from aether.tenancy.scope import Scope, unscoped


def operator_scope() -> Scope:
    return unscoped("operators write the global rows, and check every account's overrides")


def any_site_scope() -> Scope:
    return unscoped("a site's whitelist applies before its account is known")
