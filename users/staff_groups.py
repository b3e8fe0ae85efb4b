"""The groups that come ready for narrowing what staff may do."""

from django.contrib.auth.models import Group, Permission
from django.contrib.contenttypes.models import ContentType
from django.db.models import Q, QuerySet

from aether.tenancy.deletion import tenant_models
from users.models import SeenPermission

READ_ONLY = "Read only"
EVENT_STAFF = "Event staff"

_GRANTS = {
    READ_ONLY: Q(codename__startswith="view_"),
    EVENT_STAFF: Q(content_type__app_label__in=("events", "hosted_files"))
    | Q(codename__in=("view_person", "view_organization")),
}


def account_permissions() -> QuerySet[Permission]:
    """The permissions that mean something inside an account."""
    types = ContentType.objects.get_for_models(*tenant_models()).values()
    return Permission.objects.filter(content_type__in=types).select_related("content_type")


def create_ready_groups() -> None:
    """A group that exists is the operator's. It only gains its rights on types that are new."""
    unseen = list(account_permissions().filter(seen=None).values_list("pk", flat=True))
    for name, grants in _GRANTS.items():
        group, is_new = Group.objects.get_or_create(name=name)
        granted = account_permissions().filter(grants)
        group.permissions.add(*(granted if is_new else granted.filter(pk__in=unseen)))
    seen = [SeenPermission(permission_id=pk) for pk in unseen]
    SeenPermission.objects.bulk_create(seen, ignore_conflicts=True)
