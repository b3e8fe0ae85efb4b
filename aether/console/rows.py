"""A list's rows, without the work that Django and Unfold repeat for each of them."""

from functools import cache, cached_property
from typing import Any

from django.contrib.admin.utils import quote
from django.db.models import Model
from unfold import utils, views
from unfold.templatetags import unfold_list

_headers_of, _icon_of = unfold_list.result_headers, utils._boolean_icon


class ChangeList(views.ChangeList):
    row_query = ""  # what leads from a row's form back to this list

    def url_for_result(self, result: Model) -> str:
        before, after = self._around_the_id
        return f"{before}{quote(result.pk)}{after}{'?' if self.row_query else ''}{self.row_query}"

    @cached_property
    def headers(self) -> list[dict[str, Any]]:
        return list(_headers_of(self))

    @cached_property
    def _around_the_id(self) -> list[str]:
        return self.model_admin.url("change", "-").rsplit("-", 1)


def render_once() -> None:
    """Unfold has no hook for either: it renders all the headers, and each icon, for every row."""
    unfold_list.result_headers = lambda cl: getattr(cl, "headers", None) or _headers_of(cl)
    utils._boolean_icon = cache(_icon_of)
