"""An event's files: a hosted file, its link and its event_file, made and removed together."""
