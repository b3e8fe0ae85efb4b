"""Recently deleted: its page, restoring, and deleting for good."""

from collections.abc import Iterable, Iterator, Sequence

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse

from aether.console import deleting
from aether.console.exporting.pages import export_urls, requested_export
from aether.console.history import may_view
from aether.console.pages import MenuEntry, page, render_page
from aether.console.requests import ConsoleRequest
from aether.errors import Conflict
from aether.tenancy.deletion import DeletionPlan, tenant_models
from aether.tenancy.ids import is_id
from tenants.models import Deletion
from tenants.recently_deleted import keeping, restoring
from tenants.recently_deleted.listing import Entry

TITLE = "Recently deleted"
_PER_PAGE = 25
_HEADER = ("Deleted", "With", "Deleted by", "Deleted on", "Kept until")


@deleting.keeper
def keep(request: ConsoleRequest, plan: DeletionPlan) -> None:
    keeping.carry_out_keeping(plan, request.user.get_username())


@page(
    "recently-deleted/",
    "recently_deleted",
    permission=(),  # each entry takes the rights on its own types
    menu=MenuEntry(TITLE, "tenants", icon="restore_from_trash", position=900, is_main=True),
)
def show_list(request: ConsoleRequest) -> HttpResponseBase:
    keeping.discard_expired()  # also where no worker sweeps
    labels = [model._meta.label for model in tenant_models() if may_view(request.user, model)]
    deletions = keeping.live_deletions().filter(model_label__in=labels).order_by("-created_on")
    lines = _lines(request, deletions)
    if file := requested_export(request, TITLE, _HEADER, lines, has_times=True):
        return file
    shown = Paginator(deletions, _PER_PAGE).get_page(request.GET.get("p"))
    context = {
        "page": shown,
        "entries": list(_visible(request, shown)),
        "days": deleting.DAYS_KEPT,
        "export_urls": export_urls(request),
    }
    return render_page(request, "console/recently_deleted.html", TITLE, context)


@page("recently-deleted/<deletion_id>/restore/", "restore_deleted", permission=())
def restore(request: ConsoleRequest, deletion_id: str) -> HttpResponseBase:
    entry = _find(request, deletion_id)
    if not entry.may_restore:
        raise PermissionDenied
    if request.method != "POST":
        return redirect("admin:recently_deleted")
    title = entry.title
    try:
        outcome = restoring.restore(deletion_id, entry.authorise, in_part="in_part" in request.POST)
    except Conflict as clash:
        is_incomplete = isinstance(clash, restoring.Incomplete)
        context = {"what": title, "cause": clash.detail, "is_incomplete": is_incomplete}
        return render_page(request, "console/restore_refused.html", "Not restored", context, 409)
    messages.success(request, f"Restored. {title}")
    if outcome.omissions:
        messages.warning(request, outcome.omissions_in_words())
    if len(outcome.roots) != 1 or not admin.site.is_registered(entry.model):
        return redirect("admin:recently_deleted")
    meta = entry.model._meta
    return redirect(
        reverse(f"admin:{meta.app_label}_{meta.model_name}_change", args=[outcome.roots[0].pk])
    )


@page("recently-deleted/<deletion_id>/discard/", "discard_deleted", permission=())
def discard(request: ConsoleRequest, deletion_id: str) -> HttpResponseBase:
    entry = _find(request, deletion_id)
    if not entry.may_discard:
        raise PermissionDenied
    if request.method != "POST":
        return render_page(
            request, "console/discard_deleted.html", "Delete for good", {"entry": entry}
        )
    keeping.discard([deletion_id])
    messages.success(request, "Deleted for good.")
    return redirect("admin:recently_deleted")


def _visible(request: ConsoleRequest, deletions: Iterable[Deletion]) -> Iterator[Entry]:
    return (entry for each in deletions if (entry := Entry(request, each)).is_visible)


def _lines(request: ConsoleRequest, deletions: Iterable[Deletion]) -> Iterator[Sequence[object]]:
    for entry in _visible(request, deletions):
        who, when = entry.deletion.deleted_by, entry.deletion.created_on
        yield entry.title, entry.contents, who, when, entry.expires_on


def _find(request: ConsoleRequest, deletion_id: str) -> Entry:
    deletion = (
        keeping.live_deletions().filter(pk=deletion_id).first() if is_id(deletion_id) else None
    )
    if deletion is None or not (entry := Entry(request, deletion)).is_visible:
        raise restoring.gone()
    return entry
