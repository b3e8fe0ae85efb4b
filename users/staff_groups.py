"""The groups that come ready for narrowing what staff may do."""

from django.contrib.auth.models import Group, Permission
from django.contrib.contenttypes.models import ContentType
from django.db.models import Q, QuerySet

from aether.tenancy.deletion import tenant_models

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
    """A group that exists is the operator's, and is left as it is."""
    for name, grants in _GRANTS.items():
        group, is_new = Group.objects.get_or_create(name=name)
        if is_new:
            group.permissions.set(account_permissions().filter(grants))
