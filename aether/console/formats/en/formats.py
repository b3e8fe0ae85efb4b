DATE_FORMAT = "j M Y"
DATETIME_FORMAT = "j M Y, H:i T"  # with its zone: a list may hold several events' times
TIME_FORMAT = "H:i"
