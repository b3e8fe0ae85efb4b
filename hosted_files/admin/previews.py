"""What the console shows of a file, above its form or that of a record which names it."""

from collections.abc import Iterator
from typing import Any

from django.contrib import admin
from django.utils.text import capfirst

from aether.console.requests import ConsoleRequest
from aether.console.visibility import is_private
from aether.tenancy.references import record_models
from hosted_files.models import HostedFile
from hosted_files.names import UNKNOWN_TYPE, may_show_inline

_MOST_LINKS = 20


def preview(request: ConsoleRequest, file: HostedFile) -> dict[str, Any] | None:
    """The context of hosted_files/preview.html, for staff who may see files."""
    if not request.user.has_perm("hosted_files.view_hostedfile"):
        return None
    content_type = file.content_type or UNKNOWN_TYPE
    kind = "pdf" if content_type == "application/pdf" else content_type.partition("/")[0]
    return {
        "file": file,
        "kind": kind,
        "inline": may_show_inline(str(file), content_type),
        "may_derive": may_derive(request),
        "linked": list(_linked_records(request, file)),
    }


def may_derive(request: ConsoleRequest) -> bool:
    return request.user.has_perms(["hosted_files.view_hostedfile", "hosted_files.add_hostedfile"])


def _linked_records(request: ConsoleRequest, file: HostedFile) -> Iterator[tuple[str, str]]:
    """The label and URL of each that this member of staff may open."""
    for link in file.links.order_by("created_on")[:_MOST_LINKS]:
        model = record_models()[link.link_to_type]
        if is_private(model) or not admin.site.is_registered(model):
            continue
        model_admin: Any = admin.site.get_model_admin(model)
        if model_admin.has_view_permission(request):
            if record := model_admin.get_queryset(request).filter(pk=link.link_to_id).first():
                label = f"{capfirst(model._meta.verbose_name)}: {record}"
                yield label, model_admin.url("change", record.pk)
