"""Capabilities, in words that staff can choose from."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.text import capfirst

from aether.access.capabilities import MANAGE_KEYS, SEND_EMAIL, SEND_ON_SOCKET, capability_names
from aether.console.fields import SearchableSelectMultiple
from aether.tenancy.references import record_models

_VERBS = {"read": "read", "write": "read and write", "delete": "read and delete"}


def capability_labels() -> dict[str, str]:
    types = {name: capfirst(m._meta.verbose_name_plural) for name, m in record_models().items()}
    subjects = {"*": "Everything", **dict(sorted(types.items(), key=lambda pair: str(pair[1])))}
    labels = {
        f"{name}.{verb}": f"{subject}: {words}"
        for name, subject in subjects.items()
        for verb, words in _VERBS.items()
    }
    labels |= {
        SEND_EMAIL: "Send email",
        SEND_ON_SOCKET: "Send on sockets",
        MANAGE_KEYS: "Manage API keys",
    }
    return labels | {name: name for name in capability_names() if name not in labels}


def in_words(names: Iterable[str] | None) -> str:
    labels = capability_labels()
    return "; ".join(labels.get(name, name) for name in names or ())


class CapabilitiesField(forms.MultipleChoiceField):
    def __init__(self, **options: Any) -> None:
        super().__init__(
            choices=lambda: list(capability_labels().items()),
            required=False,
            widget=SearchableSelectMultiple,
            **options,
        )
