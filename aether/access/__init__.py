"""Every decision about who may do what."""
