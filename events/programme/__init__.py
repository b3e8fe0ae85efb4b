"""An event's programme as a whole: imported, exported, and laid out by room and time."""
