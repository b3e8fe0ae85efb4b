"""The V3 REST API, generated from the registered resources."""
