"""Two-step login: a six-digit code from an authenticator app (TOTP), after the password."""

from base64 import b32encode
from typing import Any

import django_otp
import segno
from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import HttpResponseBase
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django_otp.plugins.otp_totp.models import TOTPDevice
from unfold.widgets import UnfoldAdminTextInputWidget

from aether.console import backup_codes
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.errors import TooManyRequests
from aether.throttling import Throttle

_WRONG_CODES = Throttle("wrong codes")
_DRAFT = "totp_draft"  # in the session, so that nobody else who has the password sees its secret


class CodeForm(forms.Form):
    code = forms.CharField(
        label="Six-digit code from your app",
        max_length=20,
        widget=UnfoldAdminTextInputWidget(
            {"inputmode": "numeric", "autocomplete": "one-time-code", "autofocus": True}
        ),
    )

    def __init__(self, request: ConsoleRequest, device: TOTPDevice) -> None:
        super().__init__(request.POST if request.method == "POST" else None)
        self._device = device

    def clean_code(self) -> str:
        code, staff_id = self.cleaned_data["code"].replace(" ", ""), self._device.user_id
        try:
            _WRONG_CODES.count(staff_id)
        except TooManyRequests as error:
            raise forms.ValidationError(error.detail) from None
        with transaction.atomic():  # the lock lets a code be used once
            device = TOTPDevice.objects.select_for_update().get(pk=self._device.pk)
            accepted = device.verify_token(code) or backup_codes.use(staff_id, code)
        if not accepted:
            raise forms.ValidationError("This code is wrong or used up. Try the next one.")
        _WRONG_CODES.forgive(staff_id)
        return code


def device_of(staff: Any) -> TOTPDevice | None:
    return TOTPDevice.objects.filter(user=staff.pk, confirmed=True).first()


def turn_off(staff: Any) -> None:
    TOTPDevice.objects.filter(user=staff.pk).delete()
    backup_codes.remove(staff.pk)


def is_owed(staff: Any) -> bool:
    """Whether the password alone has been given, and is not enough."""
    return not staff.is_verified() and bool(settings.AETHER_REQUIRE_TOTP or device_of(staff))


def open_paths(staff: Any) -> tuple[str, str]:
    return _next_step(staff), reverse("admin:logout")


def ask(request: ConsoleRequest) -> HttpResponseBase:
    return redirect_to_login(request.get_full_path(), _next_step(request.user))


def enter_code(request: ConsoleRequest) -> HttpResponseBase:
    device = device_of(request.user)
    if device is None or not is_owed(request.user):
        return _carry_on(request)
    form, codes_before = CodeForm(request, device), backup_codes.count_left(request.user.pk)
    if form.is_valid():
        _mark_verified(request, device)
        if (left := backup_codes.count_left(request.user.pk)) < codes_before:
            messages.warning(request, f"Backup codes left: {left}. Two-step login makes new ones.")
        return _carry_on(request)
    return render_page(request, "console/two_step_code.html", "Two-step login", {"form": form})


def manage(request: ConsoleRequest) -> HttpResponseBase:
    device = device_of(request.user)
    return _offer_turning_off(request, device) if device else _enrol(request)


def _enrol(request: ConsoleRequest) -> HttpResponseBase:
    devices = TOTPDevice.objects.filter(user=request.user.pk)
    device = devices.filter(pk=request.session.get(_DRAFT)).first()
    if device is None:
        device = TOTPDevice.objects.create(user_id=request.user.pk, name="app", confirmed=False)
        request.session[_DRAFT] = device.pk
    form = CodeForm(request, device)
    if form.is_valid():
        devices.filter(pk=device.pk).update(confirmed=True)
        devices.exclude(pk=device.pk).delete()
        _mark_verified(request, device)
        messages.success(request, "Two-step login is on.")
        _show_new_backup_codes(request)
        return _carry_on(request)
    context = {
        "form": form,
        "required": settings.AETHER_REQUIRE_TOTP,
        "qr_code": segno.make(device.config_url).svg_data_uri(scale=4, light="white"),
        "secret": b32encode(device.bin_key).decode(),
    }
    return render_page(request, "console/two_step_enrol.html", "Two-step login", context)


def _offer_turning_off(request: ConsoleRequest, device: TOTPDevice) -> HttpResponseBase:
    form = CodeForm(request, device)
    if form.is_valid():
        if "new_codes" in request.POST:
            _show_new_backup_codes(request)
        else:
            turn_off(request.user)
            messages.success(request, "Your authenticator app is removed.")
        return redirect("admin:index")
    context = {
        "form": form,
        "required": settings.AETHER_REQUIRE_TOTP,
        "codes_left": backup_codes.count_left(request.user.pk),
    }
    return render_page(request, "console/two_step_on.html", "Two-step login", context)


def _show_new_backup_codes(request: ConsoleRequest) -> None:
    codes = backup_codes.replace(request.user.pk)
    messages.info(request, render_to_string("console/backup_codes.html", {"codes": codes}))


def _next_step(staff: Any) -> str:
    return reverse("admin:two_step_code" if device_of(staff) else "admin:two_step")


def _mark_verified(request: ConsoleRequest, device: TOTPDevice) -> None:
    request.session.cycle_key()
    django_otp.login(request, device)


def _carry_on(request: ConsoleRequest) -> HttpResponseBase:
    target = request.GET.get("next", "")
    is_ours = target.startswith("/") and url_has_allowed_host_and_scheme(target, None)
    return redirect(target if is_ours else "admin:index")
