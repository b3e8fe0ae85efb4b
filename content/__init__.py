"""Pages, journals, posts and archives."""
