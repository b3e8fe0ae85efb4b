from tenants.models.accounts import Account, AccountCfg
from tenants.models.deletions import Deletion, DeletionPart
from tenants.models.keys import ApiKey
from tenants.models.logs import ActivityLog, AuditEntry
from tenants.models.sites import Site, SiteDomain
from tenants.models.store import DataStore

__all__ = [
    "Account",
    "AccountCfg",
    "ActivityLog",
    "ApiKey",
    "AuditEntry",
    "DataStore",
    "Deletion",
    "DeletionPart",
    "Site",
    "SiteDomain",
]
