"""The staff console: the admin site, and the base classes that each app's `admin` builds on."""
