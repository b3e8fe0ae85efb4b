"""What the buttons on a row of the override screen do."""

from typing import Any

from django import forms
from unfold import widgets

from lookups.models import Lookup
from lookups.overrides import adjust, remove
from lookups.ranking import Viewpoint


class RenameForm(forms.Form):
    name_override = forms.CharField(
        label="Show it as",
        required=False,
        empty_value=None,
        max_length=255,
        help_text="Leave it empty for the usual name.",
        widget=widgets.UnfoldAdminTextInputWidget({"autofocus": True}),
    )


class ReorderForm(forms.Form):
    sort = forms.IntegerField(
        label="Position",
        required=False,
        min_value=-(2**31),
        max_value=2**31 - 1,
        help_text="1 comes before 2. Items with no position follow, by name. "
        "Priority items always come first.",
        widget=widgets.UnfoldAdminIntegerFieldWidget({"autofocus": True}),
    )


FORMS: dict[str, type[forms.Form]] = {"rename": RenameForm, "reorder": ReorderForm}
REMOVALS = ("revert", "delete")
OUTCOMES = {
    "rename": "was renamed",
    "reorder": "was moved",
    "hide": "is now hidden",
    "show": "is shown again",
    "prioritise": "now has priority",
    "deprioritise": "no longer has priority",
    "revert": "was reverted",
    "delete": "was deleted",
}
_CHANGES = {
    "hide": {"enable": False},
    "show": {"enable": True, "hide": False},
    "prioritise": {"priority": True},
    "deprioritise": {"priority": False},
}


def may(staff: Any, model: type[Lookup], action: str) -> bool:
    # Whether a click adds a row or changes one is nothing that staff see.
    verbs = ("delete",) if action in REMOVALS else ("add", "change")
    return staff.has_perms([f"lookups.{verb}_{model._meta.model_name}" for verb in verbs])


def carry_out(
    action: str, model: type[Lookup], viewpoint: Viewpoint, group: str, typed: dict[str, Any]
) -> None:
    if action in REMOVALS:
        remove(model, viewpoint, group)
    else:
        adjust(model, viewpoint, group, **_CHANGES.get(action, typed))
