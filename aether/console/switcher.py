from typing import Any

from django.http import HttpResponseBase
from django.shortcuts import redirect

from aether.console.accounts import SESSION_KEY, accounts_of
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.errors import NotFound

_IN_HEADER = 8
_ON_PAGE = 50


def header_choices(request: ConsoleRequest) -> dict[str, Any]:
    accounts = accounts_of(request.user, _IN_HEADER + 1)
    return {"accounts": accounts[:_IN_HEADER], "has_more": len(accounts) > _IN_HEADER}


def switch_account(request: ConsoleRequest) -> HttpResponseBase:
    if request.method == "POST":
        found = accounts_of(request.user, 1, pk=request.POST.get("account", ""))
        if not found:
            raise NotFound("You have no such account.")
        request.session[SESSION_KEY] = found[0].pk
        return redirect("admin:index")
    search = request.GET.get("q", "")
    accounts = accounts_of(request.user, _ON_PAGE + 1, search)
    context = {"accounts": accounts[:_ON_PAGE], "has_more": len(accounts) > _ON_PAGE, "q": search}
    return render_page(request, "console/switch_account.html", "Switch account", context)
