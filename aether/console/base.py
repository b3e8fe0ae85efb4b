"""What every list and form of the console shares."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.contrib.admin import ShowFacets
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection
from django.db.models import QuerySet
from django.urls import URLPattern, reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.text import capfirst
from unfold.admin import ModelAdmin
from unfold.widgets import CHECKBOX_CLASSES

from aether.console.forms import ConsoleForm
from aether.console.frames import framers
from aether.console.naming import name_of
from aether.console.pages import INSTALLATION, MenuEntry, across_accounts
from aether.console.requests import ConsoleRequest
from aether.console.rows import ChangeList
from aether.console.search import matching
from aether.errors import AetherError, Conflict

logger = logging.getLogger("aether.audit")

_CHECKBOX = (
    '<input type="checkbox" name="{}" value="{}" class="action-select {}" aria-label="Select">'
)
_FILTER_OPERATORS = {"", "exact", "id__exact", "isnull", "gte", "lt", "from", "to", "icontains"}


class ConsoleAdmin(ModelAdmin):
    form = ConsoleForm
    list_per_page = 50
    list_filter_submit = True
    show_facets = ShowFacets.NEVER
    show_full_result_count = False
    view_on_site = False
    warn_unsaved_form = True

    in_menu = True
    menu_icon = "list"  # a name from Material Symbols
    menu_position = 100
    menu_is_main = False  # at the top of the sidebar, not only under "All records"
    empty_text = ""  # what belongs in this list
    add_label = ""  # in place of "Add" and the model's name

    def spans_accounts(self, request: ConsoleRequest) -> bool:
        """Whether this request, a superuser's, reaches every account."""
        return False

    def get_menu_entry(self, request: ConsoleRequest) -> MenuEntry | None:
        section = INSTALLATION if self.spans_accounts(request) else self.opts.app_label
        title = capfirst(self.opts.verbose_name_plural)
        entry = MenuEntry(title, section, self.menu_icon, self.menu_position, self.menu_is_main)
        return entry if self.in_menu else None

    def get_empty_text(self) -> str:
        return self.empty_text or f"This list is for {self.opts.verbose_name_plural}."

    def url(self, view: str, *arguments: Any) -> str:
        return reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_{view}", args=arguments)

    def get_choices(self, request: ConsoleRequest) -> QuerySet[Any]:
        """The rows that an autocomplete offers."""
        return self.get_queryset(request)

    def choice_label(self, record: Any) -> str:
        """With the email address, if there is one: names repeat."""
        label, email = name_of(record), getattr(record, "email", None)
        return f"{label} ({email})" if email and email != label else label

    def get_search_results(
        self, request: ConsoleRequest, queryset: Any, search_term: str
    ) -> tuple[Any, bool]:
        return matching(queryset, self.get_search_fields(request), search_term), False

    def get_changelist(self, request: ConsoleRequest, **kwargs: Any) -> type[ChangeList]:
        return ChangeList

    def get_changelist_instance(self, request: ConsoleRequest) -> Any:
        changelist = super().get_changelist_instance(request)
        if not (request.frame and request.GET.dict() == request.frame.list_filters):
            changelist.row_query = changelist.preserved_filters
        changelist.preserved_filters = ""  # with them, Django resolves each row's URL again
        return changelist

    @admin.display(description=ModelAdmin.action_checkbox.short_description)
    def action_checkbox(self, obj: Any) -> str:
        """Unfold's renders a template for each row."""
        return format_html(_CHECKBOX, ACTION_CHECKBOX_NAME, obj.pk, " ".join(CHECKBOX_CLASSES))

    def lookup_allowed(
        self, lookup: str, value: Any, request: ConsoleRequest | None = None
    ) -> bool:
        """Only the list's own filters. Django's default lets a URL probe any column's value."""
        name, _, operator = lookup.partition("__")
        for entry in self.get_list_filter(request):
            path = entry[0] if isinstance(entry, tuple | list) else entry
            if not isinstance(path, str):
                if getattr(path, "parameter_name", None) == lookup:
                    return True
            elif lookup == path or lookup.startswith((f"{path}__", f"{path}_from", f"{path}_to")):
                return lookup.removeprefix(path).lstrip("_") in _FILTER_OPERATORS
        is_key = any(f.name == name and f.is_relation for f in self.opts.concrete_fields)
        return is_key and operator == "id__exact"

    def get_object(self, request: ConsoleRequest, object_id: str, from_field: Any = None) -> Any:
        if request.method == "POST" and connection.in_atomic_block:
            # Two saves at once are then compared with what is stored one after the other.
            self.model._base_manager.select_for_update().filter(pk=object_id).exists()
        return super().get_object(request, object_id, from_field)

    def get_form(
        self, request: ConsoleRequest, obj: Any = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        form.request = request
        form.late_failure = getattr(request, "late_failure", None)
        return form

    def changeform_view(self, request: ConsoleRequest, *args: Any, **kwargs: Any) -> Any:
        try:
            return super().changeform_view(request, *args, **kwargs)
        except (ValidationError, AetherError, IntegrityError) as error:
            if request.method != "POST":
                raise
            # The save was rolled back. The same form comes up again, with the cause on it.
            clash = Conflict("A value that must be unique is in use, or is given twice.")
            request.late_failure = clash if isinstance(error, IntegrityError) else error
            return super().changeform_view(request, *args, **kwargs)

    @property
    def urls(self) -> list[URLPattern]:
        patterns = self.get_urls()
        for pattern in patterns:
            pattern.callback = self._in_its_scope(pattern.callback)
        return patterns

    def _in_its_scope(self, view: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(view)
        def scoped(request: ConsoleRequest, *args: Any, **kwargs: Any) -> Any:
            if self.spans_accounts(request):
                return across_accounts(view, request, *args, **kwargs)
            if request.account:
                for put_in_frame in framers:
                    put_in_frame(request, self.model, kwargs.get("object_id"))
            return view(request, *args, **kwargs)

        return scoped

    def get_preserved_filters(self, request: ConsoleRequest) -> str:
        """A form that is inside an event, say, returns to that event's list."""
        preserved = super().get_preserved_filters(request)
        frame = getattr(request, "frame", None)
        if preserved or not frame or not frame.list_filters:
            return preserved
        return urlencode({"_changelist_filters": urlencode(frame.list_filters)})

    def message_user(
        self, request: ConsoleRequest, message: str, *args: Any, **kwargs: Any
    ) -> None:
        """Django names a record by `str`, which for one with no name holds its ID."""
        if names := getattr(request, "nameless", None):
            message = type(message)(message.replace(*names))  # safe HTML stays so
        super().message_user(request, message, *args, **kwargs)

    # Django's own log belongs to no account and holds records' names, so it stays empty.

    def log_addition(self, request: ConsoleRequest, obj: Any, message: Any) -> None:
        self._log(request, "create", obj)

    def log_change(self, request: ConsoleRequest, obj: Any, message: Any) -> None:
        self._log(request, "update", obj)

    def log_deletions(self, request: ConsoleRequest, queryset: Any) -> None:
        for record in queryset:
            self._log(request, "delete", record)

    def _log(self, request: ConsoleRequest, action: str, record: Any) -> None:
        if str(record) != name_of(record):
            request.nameless = str(record), name_of(record)
        if self.spans_accounts(request):  # no account's trail can be relied on to keep these
            who = request.user.get_username()
            logger.info("%s %s %s by staff:%s", action, self.opts.db_table, record.pk, who)


class InstallationAdmin(ConsoleAdmin):
    """For what lies above accounts. Only superusers reach it, whatever a group grants."""

    def spans_accounts(self, request: ConsoleRequest) -> bool:
        return request.user.is_superuser

    def has_module_permission(self, request: ConsoleRequest) -> bool:
        return request.user.is_superuser

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return request.user.is_superuser

    def has_view_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return request.user.is_superuser

    has_change_permission = has_delete_permission = has_view_permission

    def render_change_form(
        self, request: ConsoleRequest, context: Any, *args: Any, **kwargs: Any
    ) -> Any:
        context["show_history"] = False  # these changes go to the server's log
        return super().render_change_form(request, context, *args, **kwargs)
