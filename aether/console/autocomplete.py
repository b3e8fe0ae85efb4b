from typing import Any

from django.apps import apps
from django.contrib.admin.exceptions import NotRegistered
from django.core.exceptions import FieldDoesNotExist, PermissionDenied
from django.http import JsonResponse

from aether.console.pages import across_accounts
from aether.console.requests import ConsoleRequest

_PAGE = 20


def autocomplete(request: ConsoleRequest, site: Any) -> Any:
    """Django's protocol, without counting the matches. The field `id` means the model itself."""
    try:
        model = apps.get_model(request.GET["app_label"], request.GET["model_name"])
        field = model._meta.get_field(request.GET["field_name"])
        model_admin = site.get_model_admin(model if field.name == "id" else field.related_model)
        page = int(request.GET.get("page", 1))
    except (LookupError, FieldDoesNotExist, NotRegistered, AttributeError, ValueError):
        raise PermissionDenied from None
    if not model_admin.has_view_permission(request) or not 0 < page < 1_000_000:
        raise PermissionDenied
    if model_admin.spans_accounts(request):
        return across_accounts(_answer, request, model_admin, page)
    return _answer(request, model_admin, page)


def _answer(request: ConsoleRequest, model_admin: Any, page: int) -> JsonResponse:
    rows = model_admin.get_choices(request)
    rows, _ = model_admin.get_search_results(request, rows, request.GET.get("term", ""))
    found = list(rows[(page - 1) * _PAGE : page * _PAGE + 1])
    results = [{"id": str(row.pk), "text": model_admin.choice_label(row)} for row in found[:_PAGE]]
    return JsonResponse({"results": results, "pagination": {"more": len(found) > _PAGE}})
