"""Programs written against a release keep working."""
