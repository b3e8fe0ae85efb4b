"""Each account's changes, in one order that every reader agrees on.

A writer adds its change with no number, in its own transaction, and takes no lock. Whoever reads
next numbers the committed ones under one lock. IDs and times would not do: a transaction that
commits late would fall behind a cursor that has already passed.
"""
