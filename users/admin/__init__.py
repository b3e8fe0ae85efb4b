from users.admin import logins, passwords, people, staff

__all__ = ["logins", "passwords", "people", "staff"]
