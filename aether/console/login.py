from typing import Any

from django.core.exceptions import ValidationError
from unfold.forms import AuthenticationForm

from aether.errors import TooManyRequests
from aether.throttling import Throttle

_FAILED_LOGINS = Throttle("failed console logins")


class LoginForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": "Wrong username or password. Capital letters matter in both.",
    }

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        username = self.cleaned_data["username"]
        try:
            _FAILED_LOGINS.count(username)
        except TooManyRequests as error:
            raise ValidationError(error.detail) from None
        cleaned = super().clean()
        _FAILED_LOGINS.forgive(username)
        return cleaned
