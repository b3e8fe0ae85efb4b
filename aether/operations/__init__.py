"""Finding, listing and writing records for a caller. They know no HTTP: every door shares them."""
