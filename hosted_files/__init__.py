"""Uploaded files, their links, and the media jobs that derive new ones."""
