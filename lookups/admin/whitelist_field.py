"""The searchable picker of one type's whitelist."""

import json
from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.text import capfirst
from unfold.widgets import INPUT_CLASSES

from aether.console.fields import JsonField
from lookups.lists import winners
from lookups.models import Country, CountrySubdivision, Lookup
from lookups.ranking import Viewpoint
from lookups.selection import is_shown


class WhitelistField(JsonField):
    """Cleans to a list of groups, or to None if the field was not sent."""

    def __init__(self, model: type[Lookup]) -> None:
        super().__init__(label=capfirst(model._meta.verbose_name_plural), required=False)
        self.widget = _Picker(model)

    def offer(self, viewpoint: Viewpoint, stored: tuple[str, ...]) -> None:
        self.widget.viewpoint = viewpoint
        self.stored = stored

    def write(self, value: Any) -> str:
        return json.dumps(value)

    def validate(self, value: Any) -> None:
        if value is None:
            return
        if not _is_list_of_text(value):
            raise forms.ValidationError("Choose items from the list.")
        offered = {item["group"] for item in winners(self.widget.model, self.widget.viewpoint)}
        if unknown := set(value) - offered - set(self.stored):
            raise forms.ValidationError(f"Not in the list: {ascii(min(unknown))[:100]}.")


class _Picker(forms.Widget):
    viewpoint = Viewpoint()

    class Media:
        css = {"all": ["lookups/lookups.css"]}
        js = ["lookups/whitelist.js"]

    def __init__(self, model: type[Lookup]) -> None:
        super().__init__()
        self.model = model

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        context = {
            "name": name,
            "id": (attrs or {}).get("id"),
            "value": value if _is_choice(value) else "[]",
            "plural": self.model._meta.verbose_name_plural,
            "items": self._items(),
            "input_classes": " ".join(INPUT_CLASSES),
        }
        return render_to_string("lookups/whitelist.html", context)

    def _items(self) -> list[tuple[str, str, str, bool]]:
        # A country's name finds all of its subdivisions.
        has_country = self.model is CountrySubdivision
        countries = winners(Country, self.viewpoint) if has_country else []
        country_names = {item["group"]: item["label"] for item in countries}
        items = []
        for item in winners(self.model, self.viewpoint):
            country = country_names.get(item.get("country_alpha_2_code"))
            names = dict.fromkeys(
                filter(None, [item["label"], item["name"], item["group"], country])
            )
            items.append((item["group"], item["label"], " · ".join([*names][1:]), is_shown(item)))
        return items


def _is_choice(text: str | None) -> bool:
    try:
        return _is_list_of_text(json.loads(text or ""))
    except (ValueError, RecursionError):
        return False


def _is_list_of_text(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(group, str) for group in value)
