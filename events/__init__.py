"""Conferences: programme, attendees, badges, exhibits and leads."""
