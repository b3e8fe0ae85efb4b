from tenants.admin import accounts, keys, logs, platform_keys, recently_deleted, sites

__all__ = ["accounts", "keys", "logs", "platform_keys", "recently_deleted", "sites"]
