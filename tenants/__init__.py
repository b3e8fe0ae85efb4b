"""Accounts, sites, API keys, the domain handshake, the audit trail and email."""
