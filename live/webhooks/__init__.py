"""A webhook is a reader of the feed, run by the worker. It posts one change at a time."""
