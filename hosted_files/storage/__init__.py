"""Where bytes are kept. Code outside this package uses `contents` and `scratch`."""
