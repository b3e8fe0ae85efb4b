from users.admin import logins, people, staff

__all__ = ["logins", "people", "staff"]
