"""Lets a superuser add an item that the standards lack, for every account."""

from urllib.parse import urlencode

from django.contrib import messages
from django.forms import modelform_factory
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from unfold.widgets import UnfoldAdminTextInputWidget

from aether.console.forms import RecordForm
from aether.console.pages import page, render_page
from aether.console.requests import ConsoleRequest
from lookups.models import Country, CountrySubdivision, Lookup


def _add_page(model: type[Lookup]) -> None:
    names = ["group", "name", *model.code_fields]
    form_class = modelform_factory(
        model,
        RecordForm,
        names,
        widgets=dict.fromkeys(names, UnfoldAdminTextInputWidget),
        help_texts={"group": "The value that frontends store, such as XK or US-NY."},
    )
    listing = f"global_{model.lu_type}"

    @page(f"global-lookup/{model.lu_type}/add/", f"{listing}_add", above_accounts=True)
    def add(request: ConsoleRequest) -> HttpResponse:
        form = form_class(request.POST if request.method == "POST" else None)
        form.fields["name"].required = True
        if not form.is_valid():
            title = f"Add a global {model._meta.verbose_name}"
            return render_page(request, "lookups/add_global.html", title, {"form": form})
        row = form.save()
        messages.success(request, f"“{row.name}” was added for every account.")
        return redirect(f"{reverse(f'admin:{listing}')}?{urlencode({'q': row.group})}")


_add_page(Country)
_add_page(CountrySubdivision)
