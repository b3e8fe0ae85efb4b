from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.http import HttpRequest


class StaffBackend(ModelBackend):
    """Staff in no group hold every permission; groups narrow that.

    Permissions apply inside the current account. What lies above accounts is for superusers,
    whatever the permissions say.
    """

    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> Any:
        staff = super().authenticate(request, username, password, **kwargs)
        # MariaDB finds "Ádmin" equal to "admin", and each spelling has its own count of tries.
        return staff if staff and staff.get_username() == username else None

    def has_perm(self, user_obj: Any, perm: str, obj: Any = None) -> bool:
        return _is_unrestricted(user_obj) or super().has_perm(user_obj, perm)

    def has_module_perms(self, user_obj: Any, app_label: str) -> bool:
        return _is_unrestricted(user_obj) or super().has_module_perms(user_obj, app_label)


def _is_unrestricted(staff: Any) -> bool:
    if not staff.is_active:
        return False
    if not hasattr(staff, "_in_no_group"):
        staff._in_no_group = not staff.groups.exists()
    return staff._in_no_group
