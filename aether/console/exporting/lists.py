from collections.abc import Collection
from functools import partial
from typing import Any

from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import FileResponse
from django.urls import URLPattern, path
from django.utils.text import capfirst

from aether.console.base import ConsoleAdmin
from aether.console.exporting.columns import default_sheet
from aether.console.exporting.downloads import EXTENSIONS, Sheet, download
from aether.console.requests import ConsoleRequest
from aether.errors import BadInput


class ExportingAdmin(ConsoleAdmin):
    """A list that exports all the rows that its filters and search find."""

    not_exported: Collection[str] = ()  # such as switches and links

    def get_sheet(self, request: ConsoleRequest, rows: QuerySet[Any]) -> Sheet:
        return default_sheet(self, request, rows)

    def get_urls(self) -> list[URLPattern]:
        exports = [
            path(
                f"export.{extension}/",
                self.admin_site.admin_view(partial(self._export, extension=extension)),
                name=f"{self.opts.app_label}_{self.opts.model_name}_as_{extension}",
            )
            for extension in EXTENSIONS
        ]
        return [*exports, *super().get_urls()]

    def get_changelist_instance(self, request: ConsoleRequest) -> Any:
        changelist = super().get_changelist_instance(request)
        query = changelist.get_query_string()
        changelist.export_urls = {name: self.url(f"as_{name}") + query for name in EXTENSIONS}
        return changelist

    def _export(self, request: ConsoleRequest, extension: str) -> FileResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        try:
            rows = self.get_changelist_instance(request).queryset
        except IncorrectLookupParameters:
            raise BadInput("Nothing was exported: the list has no such filter.") from None
        title = (request.frame and request.frame.title) or capfirst(self.opts.verbose_name_plural)
        return download(request, str(title), extension, lambda: self.get_sheet(request, rows))
