"""Benchmarks and drills. They start their own servers on loopback, and are not installed."""
