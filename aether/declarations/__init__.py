"""What a type declares: its columns, who may use it, and the registry of all types."""
