"""The page at /scan/, for a door or an exhibit. Its scripts are in static/scan/."""
