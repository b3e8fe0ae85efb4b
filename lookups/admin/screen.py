"""The override screen: a list as the account, a site or an event sees it.

Superusers get the same screen for the global rows.
"""

from collections.abc import Callable, Collection
from functools import cached_property
from typing import Any
from urllib.parse import quote, urlencode

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.text import capfirst

from aether.console.exporting.pages import export_urls, requested_export
from aether.console.pages import INSTALLATION, MenuEntry, page, render_page
from aether.console.requests import ConsoleRequest
from aether.errors import BadInput, NotFound
from lookups.admin import row_actions
from lookups.admin.targets import TargetForm, find_target, search_targets
from lookups.lists import winners
from lookups.models import LOOKUP_TYPES, Lookup, TimeZone
from lookups.ranking import Item, Viewpoint
from lookups.selection import Filters, is_shown, search, select
from lookups.sources import SOURCES
from lookups.whitelists import whitelist_in
from tenants.models import Site

_PER_PAGE = 50
_KEPT_IN_LINKS = ("for", "q", "show", "p")
_HEADER = ("Shown as", "Name", "Code", "Hidden", "Priority", "Position", "Source")
_ICONS = {"country": "flag", "country_subdivision": "map", "time_zone": "schedule"}
_VIEWS: dict[str, tuple[str, Callable[[Item], bool]]] = {
    "": ("All items", lambda item: True),
    "overridden": ("Overridden", lambda item: item["source"] != "global"),
    "priority": ("Priority", lambda item: item["priority"]),
    "hidden": ("Hidden", lambda item: not is_shown(item)),
}


class ListScreen:
    def __init__(self, request: ConsoleRequest, model: type[Lookup], *, is_global: bool) -> None:
        self.request = request
        self.model = model
        self.is_global = is_global
        self.target = target = None if is_global else find_target(request)
        self.viewpoint = Viewpoint(
            None if is_global else request.account_id,
            target and target.obj_type,
            target and target.pk,
        )
        self.items = winners(model, self.viewpoint)
        is_site = type(target) is Site
        self.whitelist = whitelist_in(target.cfg_json, model.lu_type) if target and is_site else ()
        self.title = _title(model, is_global)
        self.state = {name: request.GET[name] for name in _KEPT_IN_LINKS if request.GET.get(name)}

    def respond(self) -> HttpResponseBase:
        if self.request.method == "POST":
            return self._act(self.request.POST)
        action, group = self.request.GET.get("action", ""), self.request.GET.get("group", "")
        if action in row_actions.FORMS and row_actions.may(self.request.user, self.model, action):
            item = self._item(group)
            return self._render(item, action, row_actions.FORMS[action](initial=item))
        header = _HEADER[:-1] if self.is_global else _HEADER  # all of those have one source
        lines = (_line(item)[: len(header)] for item in self._found)
        return requested_export(self.request, self.title, header, lines) or self._render()

    @cached_property
    def _listed(self) -> list[Item]:
        return select(self.items, Filters(include_disabled=True, whitelist=self.whitelist))

    @cached_property
    def _found(self) -> list[Item]:
        _, is_wanted = _VIEWS.get(self.state.get("show", ""), _VIEWS[""])
        wanted = list(filter(is_wanted, self._listed))
        return search(self.model, wanted, self.state.get("q", "")[:200])

    def _act(self, sent: Any) -> HttpResponse:
        action = sent.get("action", "")
        if action not in row_actions.OUTCOMES:
            raise BadInput("The form named no action.")
        if not row_actions.may(self.request.user, self.model, action):
            raise PermissionDenied
        item = self._item(sent.get("group", ""))
        form = row_actions.FORMS.get(action, forms.Form)(sent)
        if not form.is_valid():
            return self._render(item, action, form)
        row_actions.carry_out(action, self.model, self.viewpoint, item["group"], form.cleaned_data)
        outcome = row_actions.OUTCOMES[action]
        audience = "every account" if self.is_global else self.target or self.request.account
        messages.success(self.request, f"“{item['label']}” {outcome} for {audience}.")
        return redirect(f"{self._link()}#item-{quote(item['group'])}")

    def _item(self, group: str) -> Item:
        for item in self.items:
            if item["group"] == group:
                return item
        raise NotFound("This list has no such item.")

    def _link(self, **changes: Any) -> str:
        query = urlencode({**self.state, **changes})
        return f"{self.request.path}?{query}" if query else self.request.path

    def _render(self, edited: Item | None = None, action: str = "", form: Any = None) -> Any:
        model, staff = self.model, self.request.user
        current = Paginator(self._found, _PER_PAGE).get_page(self.state.get("p"))
        items = list(current)
        if edited and edited not in items:  # it has moved since the page was drawn
            items.insert(0, edited)
        beneath = self._groups_beneath()
        context = {
            "screen": self,
            "plural": model._meta.verbose_name_plural,
            "rows": [self._row(item, beneath) for item in items],
            "page": current,
            "previous_url": current.has_previous() and self._link(p=current.number - 1),
            "next_url": current.has_next() and self._link(p=current.number + 1),
            "here": self._link(),
            "views": [
                (value, label)
                for value, (label, _) in _VIEWS.items()
                if not (self.is_global and value == "overridden")
            ],
            "is_whitelisted": bool(self.whitelist),
            "shown_count": sum(map(is_shown, self._listed)),
            "export_urls": export_urls(self.request),
            "may_adjust": row_actions.may(staff, model, "rename"),
            "may_remove": row_actions.may(staff, model, "revert"),
            "edited": edited and {"group": edited["group"], "action": action, "form": form},
            **self._surroundings(),
        }
        return render_page(self.request, "lookups/list.html", self.title, context)

    def _surroundings(self) -> dict[str, Any]:
        lu_type, rows = self.model.lu_type, f"admin:lookups_{self.model._meta.model_name}"
        add = f"admin:global_{lu_type}_add" if self.is_global else f"{rows}_add"
        # A time zone that IANA does not have is of no use to any program.
        links = {"add_url": self.model is not TimeZone and reverse(add)}
        if self.is_global:
            return links
        picker = TargetForm(self.target, f"admin:lookup_{lu_type}_targets")
        return {**links, "form": picker, "rows_url": reverse(f"{rows}_changelist")}

    def _groups_beneath(self) -> Collection[str]:
        """Those that would still be listed without this scope's rows."""
        if broader := self.viewpoint.broader:
            return {item["group"] for item in winners(self.model, broader)}
        return SOURCES[self.model]()

    def _row(self, item: Item, beneath: Collection[str]) -> dict[str, Any]:
        removal = None
        if item["source"] == self.viewpoint.source:
            removal = "delete" if item["group"] not in beneath else not self.is_global and "revert"
        details = dict.fromkeys([item["label"], item["name"], item["group"]])
        return {
            **item,
            "details": " · ".join(list(details)[1:]),
            "is_shown": is_shown(item),
            "removal": removal,
            "rename_url": self._link(action="rename", group=item["group"]),
            "reorder_url": self._link(action="reorder", group=item["group"]),
        }


def _line(item: Item) -> tuple[object, ...]:
    source = "global" if item["source"] == "global" else item["for_type"] or "account"
    names = item["label"], item["name"], item["group"]
    return *names, not is_shown(item), item["priority"], item["sort"], capfirst(source)


def _title(model: type[Lookup], is_global: bool) -> str:
    plural = str(model._meta.verbose_name_plural)
    return f"Global {plural}" if is_global else capfirst(plural)


def _add_pages(model: type[Lookup], position: int) -> None:
    lu_type, permission = model.lu_type, f"lookups.view_{model._meta.model_name}"
    entry = MenuEntry(_title(model, False), "lookups", _ICONS[lu_type], position)
    global_entry = MenuEntry(_title(model, True), INSTALLATION, _ICONS[lu_type], 200 + position)

    @page(f"lookup/{lu_type}/", f"lookup_{lu_type}", permission=permission, menu=entry)
    def overrides(request: ConsoleRequest) -> HttpResponseBase:
        return ListScreen(request, model, is_global=False).respond()

    @page(f"global-lookup/{lu_type}/", f"global_{lu_type}", above_accounts=True, menu=global_entry)
    def global_rows(request: ConsoleRequest) -> HttpResponseBase:
        return ListScreen(request, model, is_global=True).respond()

    page(f"lookup/{lu_type}/targets/", f"lookup_{lu_type}_targets", permission=permission)(
        search_targets
    )


for _position, _model in enumerate(LOOKUP_TYPES.values()):
    _add_pages(_model, _position)
