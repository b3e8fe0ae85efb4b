"""The admin site and the base ModelAdmin."""
