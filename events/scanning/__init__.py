"""What the door and the exhibits share: reading a code, and the links that phones open."""
