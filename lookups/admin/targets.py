"""The sites and events that the override screen can be aimed at."""

from typing import Any

from django import forms
from django.http import JsonResponse
from django.urls import reverse
from django.utils.text import capfirst
from unfold.widgets import UnfoldAdminSelect2Widget

from aether.console.requests import ConsoleRequest
from aether.console.search import matching
from aether.errors import NotFound
from aether.tenancy.ids import is_id
from aether.tenancy.references import record_models

WHOLE_ACCOUNT = ("account", "The whole account")

_TYPES = ("site", "event")
_MOST_OFFERED = 20


class TargetForm(forms.Form):
    """Draws the picker. `find_target` reads it."""

    def __init__(self, target: Any, search_url_name: str) -> None:
        super().__init__()
        choice = _choice(target) if target else WHOLE_ACCOUNT
        attributes = {
            "data-ajax--url": reverse(search_url_name),
            "data-ajax--delay": 200,
            "data-width": "100%",
        }
        self.fields["for"] = forms.ChoiceField(
            choices=[choice], initial=choice[0], widget=UnfoldAdminSelect2Widget(attributes)
        )


def find_target(request: ConsoleRequest) -> Any:
    """The record that `?for=site:ID` names, or None for the whole account."""
    sent = request.GET.get("for") or WHOLE_ACCOUNT[0]
    if sent == WHOLE_ACCOUNT[0]:
        return None
    type_name, _, record_id = sent.partition(":")
    model = _open_models(request).get(type_name)
    if model and is_id(record_id) and (record := model.objects.filter(pk=record_id).first()):
        return record
    raise NotFound("This account has no such site or event.")


def search_targets(request: ConsoleRequest) -> JsonResponse:
    """In Select2's format."""
    term = request.GET.get("term", "")
    choices = [] if term else [WHOLE_ACCOUNT]
    for model in _open_models(request).values():
        found = matching(model.objects.order_by("-created_on"), ("name", "code"), term)
        choices += map(_choice, found[:_MOST_OFFERED])
    return JsonResponse({"results": [{"id": value, "text": text} for value, text in choices]})


def _choice(record: Any) -> tuple[str, str]:
    return f"{record.obj_type}:{record.pk}", f"{capfirst(record.obj_type)}: {record}"


def _open_models(request: ConsoleRequest) -> dict[str, Any]:
    models = {name: record_models()[name] for name in _TYPES}  # events are a layer above
    return {
        name: model
        for name, model in models.items()
        if request.user.has_perm(f"{model._meta.app_label}.view_{model._meta.model_name}")
    }
