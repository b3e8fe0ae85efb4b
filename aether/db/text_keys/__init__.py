"""Stored keys that let a large table's text be searched and sorted quickly.

A key is a text's collation weights (see `collation`). The database keeps the keys, in columns
that no model names, so they follow every kind of write and reach no reply, trail or archive.

The search key joins all the texts that `q` looks through. It only rules rows out, and the texts
still decide. A key that is null, or was cut short, rules nothing out.

SQLite also gets sort keys, since it cannot index its own text in that order. Triggers make the
keys there. Other programs cannot, and leave the search key null: until `refresh_keys` has run,
queries then work each sort key out from its text.
"""
