from lookups.admin import global_items, rows, screen, sites

__all__ = ["global_items", "rows", "screen", "sites"]
