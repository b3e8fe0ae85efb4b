"""The door: admitting badges, and the list that a phone keeps for working offline."""
