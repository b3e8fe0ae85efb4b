"""The pages for staff who cannot log in: asking for a link, and choosing a password."""

import logging

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.forms import SetPasswordForm
from django.http import HttpRequest, HttpResponseBase
from django.http.request import split_domain_port
from django.shortcuts import redirect
from unfold.widgets import UnfoldAdminPasswordWidget, UnfoldAdminTextInputWidget

from aether.console.pages import page_before_login, render_page
from aether.errors import TooManyRequests
from users import staff_links
from users.models import Staff

logger = logging.getLogger("aether.audit")


class ForgotForm(forms.Form):
    named = forms.CharField(
        label="Your username or email address",
        max_length=254,
        widget=UnfoldAdminTextInputWidget({"autofocus": True, "autocomplete": "username"}),
    )


class ChoosePasswordForm(SetPasswordForm):
    def __init__(self, staff: Staff, data: object) -> None:
        super().__init__(staff, data)
        for field in self.fields.values():
            field.widget = UnfoldAdminPasswordWidget({"autocomplete": "new-password"})
        self.fields["new_password1"].help_text = "At least 10 characters."
        self.fields["new_password2"].label = "The same again"
        self.fields["new_password2"].help_text = ""


def origin_of(request: HttpRequest) -> str:
    return f"{request.scheme}://{request.get_host()}"


@page_before_login("password/forgot/", "forgot_password")
def forgot_password(request: HttpRequest) -> HttpResponseBase:
    # Under a wildcard, a stranger's request could name a host of theirs for the link.
    is_our_host = split_domain_port(request.get_host())[0] in map(str.lower, settings.ALLOWED_HOSTS)
    can_mail = is_our_host and staff_links.can_mail_staff()
    form = ForgotForm(request.POST if request.method == "POST" else None)
    if can_mail and form.is_valid():
        try:
            staff_links.mail_new_password_link(form.cleaned_data["named"], origin_of(request))
        except TooManyRequests as error:
            form.add_error("named", error.detail)
        else:
            messages.success(request, "If that login has an email address, a link is on its way.")
            return redirect("admin:login")
    context = {"form": form, "can_mail": can_mail}
    return render_page(request, "console/forgot_password.html", "Forgot password", context)


@page_before_login("password/choose/", "choose_password")
def choose_password(request: HttpRequest) -> HttpResponseBase:
    template, title = "console/choose_password.html", "Choose your password"
    is_sent = request.method == "POST"
    staff = staff_links.holder_of(request.GET.get("staff", ""), request.GET.get("token", ""))
    if staff is None:
        return render_page(request, template, title, status=404)
    form = ChoosePasswordForm(staff, request.POST if is_sent else None)
    if not form.is_valid():
        return render_page(request, template, title, {"form": form, "staff": staff})
    # Only over the password that the link was made for, and nothing else of a stale row.
    unchanged = Staff.objects.filter(pk=staff.pk, password=staff.password)
    if not unchanged.update(password=form.save(commit=False).password):
        return render_page(request, template, title, status=404)
    logger.info("password of staff %s chosen by a link", staff.pk)
    messages.success(request, f"Your password is set. Log in as {staff.username}.")
    return redirect("admin:login")
