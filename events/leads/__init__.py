"""Leads export: `table` gathers an exhibit's leads, `formats` writes them."""
