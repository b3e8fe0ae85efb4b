"""Tells clients what happens as it happens: the change feed, WebSockets and webhooks."""
