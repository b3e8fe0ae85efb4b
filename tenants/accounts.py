from django.db import IntegrityError, transaction

from aether.errors import Conflict, NotFound
from aether.tenancy.scope import reading_scope, unscoped
from tenants.models import Account, Site, SiteDomain


@transaction.atomic
def create_account(name: str, parent_id: str | None = None, fqdn: str | None = None) -> Account:
    """Make an account and, with `fqdn`, a site on that domain."""
    with unscoped("a new account names its parent"):
        account = Account(name=name, parent_account_id=parent_id)
        account.clean_fields(exclude=["parent_account"])
        account.save()
        if fqdn:
            site = Site.objects.create(account=account, name=name)
            try:
                SiteDomain.objects.create(account=account, site=site, fqdn=fqdn)
            except IntegrityError:
                raise Conflict(f"The host name {fqdn} is in use.") from None
    return account


def get_account(account_id: str) -> Account:
    with reading_scope([account_id]):
        if account := Account.objects.first():
            return account
    raise NotFound(f"No account has the ID {account_id}.")


def all_account_ids() -> list[str]:
    with unscoped("an operator's command visits each account in turn"):
        return list(Account.objects.values_list("id", flat=True))
