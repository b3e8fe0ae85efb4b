"""Dates and times as staff type them."""

import re
from datetime import time
from typing import Any

from django import forms
from unfold.widgets import INPUT_CLASSES

_CLOCKS = ("%H:%M", "%H:%M:%S", "%H:%M:%S.%f", "%I:%M%p", "%I:%M:%S%p", "%I%p")
_CLASSES = " ".join(INPUT_CLASSES)


class ClockField(forms.TimeField):
    """Takes 14:30, 14.30, 14h30, 2:30 PM and 2pm."""

    input_formats = _CLOCKS
    default_error_messages = {"invalid": "Enter a time such as 14:30 or 2:30 PM."}

    def to_python(self, value: Any) -> time | None:
        if isinstance(value, str):
            value = re.sub(r"([ap])\.?m\.?$", r"\1m", "".join(value.lower().split()))
            value = re.sub(r"^(\d\d?)[.h](?=\d\d(?:[ap]m)?$)", r"\1:", value)
        return super().to_python(value)


class DayInput(forms.DateInput):
    """The browser's own picker, which orders day and month as its user does."""

    input_type = "date"

    def __init__(self, label: str) -> None:
        super().__init__({"class": _CLASSES, "aria-label": label, "max": "9999-12-31"})

    def format_value(self, value: Any) -> str | None:
        return value if value is None or isinstance(value, str) else value.isoformat()


class _ClockInput(forms.TimeInput):
    def format_value(self, value: Any) -> str | None:
        if isinstance(value, time):
            return value.isoformat("seconds" if value.second else "minutes")
        return value


class MomentInput(forms.SplitDateTimeWidget):
    template_name = "console/moment_input.html"

    def __init__(self, label: str) -> None:
        clock = {"class": _CLASSES, "aria-label": f"{label}, time", "placeholder": "hh:mm"}
        forms.MultiWidget.__init__(self, [DayInput(f"{label}, date"), _ClockInput(clock)])

    def id_for_label(self, id_: str) -> str:
        return f"{id_}_0"
