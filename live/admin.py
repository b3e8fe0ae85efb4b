"""The console's screens for webhooks."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.text import capfirst
from unfold import widgets

from aether.console.exporting.pages import export_urls, requested_export
from aether.console.fields import SearchableSelectMultiple
from aether.console.pages import MenuEntry, page, render_page
from aether.console.requests import ConsoleRequest
from aether.errors import AetherError
from aether.tenancy.references import record_models
from live import access
from live.models import Webhook
from live.models.webhooks import MAX_URL_LENGTH
from live.webhooks import managing

_VIEW, _ADD, _CHANGE, _DELETE = (f"live.{v}_webhook" for v in ("view", "add", "change", "delete"))
_RECENT = 50
_HEADER = ("Receiver", "Changes to", "Status")


class WebhookForm(forms.Form):
    url = forms.CharField(
        label="URL",
        max_length=MAX_URL_LENGTH,
        widget=widgets.UnfoldAdminTextInputWidget,
        help_text="A public HTTPS address. Each change is posted to it.",
    )
    types = forms.MultipleChoiceField(
        label="Changes to",
        required=False,
        widget=SearchableSelectMultiple,
        help_text="Type to search. Left empty, it is everything that you may see.",
    )

    def __init__(self, data: Any, types: list[str]) -> None:
        super().__init__(data)
        choices = sorted(((name, _plural(name)) for name in types), key=lambda pair: pair[1])
        self.fields["types"].choices = choices  # type: ignore[attr-defined]


@page(
    "webhooks/", "webhooks", permission=_VIEW, menu=MenuEntry("Webhooks", "tenants", "webhook", 45)
)
def webhook_list(request: ConsoleRequest) -> HttpResponseBase:
    webhooks = Webhook.objects.select_related("subscription").order_by("created_on")
    rows = [
        (each, _in_words(each.types), render_to_string("live/status.html", {"webhook": each}))
        for each in webhooks
    ]
    if file := requested_export(request, "Webhooks", _HEADER, rows):
        return file
    context = {"header": _HEADER, "rows": rows, "export_urls": export_urls(request)}
    return render_page(request, "live/webhooks.html", "Webhooks", context)


@page("webhooks/add/", "add_webhook", permission=_ADD)
def add_webhook(request: ConsoleRequest) -> HttpResponseBase:
    if not (visible := access.types_for_staff(request)):
        raise PermissionDenied
    form = WebhookForm(request.POST if request.method == "POST" else None, visible)
    if form.is_valid():
        url, types = form.cleaned_data["url"], form.cleaned_data["types"] or visible
        try:
            webhook = managing.create_webhook(request.account_id, url, types)
        except AetherError as error:
            form.add_error("url", error.details.get("url", error.detail))
        else:
            # No redirect: the secret is in this one response, and never in a session or a message.
            context = {"webhook": webhook, "back": reverse("admin:webhook", args=[webhook.pk])}
            return render_page(request, "live/webhook_created.html", "Copy its secret", context)
    return render_page(request, "live/webhook_form.html", "New webhook", {"form": form})


@page("webhooks/<webhook_id>/", "webhook", permission=_VIEW)
def webhook_page(request: ConsoleRequest, webhook_id: str) -> HttpResponseBase:
    webhook = get_object_or_404(Webhook, pk=webhook_id)
    if request.method == "POST":
        if not request.user.has_perm(_CHANGE):
            raise PermissionDenied
        _act(request, webhook)
        return redirect(request.path)
    context = {
        "webhook": webhook,
        "types": _in_words(webhook.types),
        "deliveries": webhook.deliveries.order_by("-created_on")[:_RECENT],
    }
    return render_page(request, "live/webhook.html", f"Webhook to {webhook}", context)


@page("webhooks/<webhook_id>/delete/", "delete_webhook", permission=_DELETE)
def delete_webhook(request: ConsoleRequest, webhook_id: str) -> HttpResponseBase:
    webhook = get_object_or_404(Webhook, pk=webhook_id)
    if request.method != "POST":
        context = {"webhook": webhook}
        return render_page(request, "live/webhook_delete.html", "Delete a webhook", context)
    managing.delete_webhook(webhook)
    messages.success(request, f"The webhook to {webhook} is deleted.")
    return redirect("admin:webhooks")


def _act(request: ConsoleRequest, webhook: Webhook) -> None:
    if "resend" in request.POST:
        managing.resend(get_object_or_404(webhook.deliveries, pk=request.POST["resend"]))
        messages.success(request, "It is being sent again. Reload to see the answer.")
    elif "test" in request.POST:
        managing.send_test(webhook)
        messages.success(request, "A test is on its way. Reload to see the answer.")
    elif "pause" in request.POST:
        managing.pause(webhook)
    elif "resume" not in request.POST:
        raise Http404
    elif managing.resume(webhook):
        messages.success(request, "It goes on from where it stopped.")
    else:
        missed = "Some earlier changes are no longer kept"
        messages.warning(request, f"It is running. {missed}: the receiver should read all anew.")


def _in_words(types: list[str]) -> str:
    if set(types) >= set(access.feed_types()):
        return "Everything"
    return ", ".join(sorted(map(_plural, types)))


def _plural(type_name: str) -> str:
    model = record_models().get(type_name)
    return str(capfirst(model._meta.verbose_name_plural)) if model else type_name
