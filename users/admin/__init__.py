from users.admin import staff

__all__ = ["staff"]
