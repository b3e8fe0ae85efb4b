from tenants.admin import accounts, keys, logs, platform_keys, sites

__all__ = ["accounts", "keys", "logs", "platform_keys", "sites"]
