"""A JSON value edited as ordinary fields. Whatever they do not show is kept as it is."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple
from urllib.parse import quote

from django import forms
from django.contrib import admin
from django.utils.html import format_html_join
from django.utils.text import capfirst
from unfold.widgets import INPUT_CLASSES

_LONGEST = 10_000
_BLANK_ROWS = 2

Edits = Mapping[str, str]  # the new text, by a part's key


class Part(NamedTuple):
    key: str
    label: str
    text: str
    row: int = 0
    suggestions: Sequence[str] = ()


class _PartsInput(forms.Widget):
    template_name = "console/parts_input.html"
    use_fieldset = True

    def __init__(self, parts: Sequence[Part], is_stacked: bool) -> None:
        super().__init__()
        self.parts, self.is_stacked = parts, is_stacked

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        typed = value if isinstance(value, _Typed) else {}
        inputs = [
            {**part._asdict(), "name": _name(name, part), "text": typed.get(part.key, part.text)}
            for part in self.parts
        ]
        return {"inputs": inputs, "classes": " ".join(INPUT_CLASSES), "stacked": self.is_stacked}

    def value_from_datadict(self, data: Any, files: Any, name: str) -> "_Typed":
        names = {part.key: _name(name, part) for part in self.parts}
        return _Typed({key: data[name] for key, name in names.items() if name in data})

    def id_for_label(self, id_: str) -> str:
        return ""


class _Typed(dict[str, str]):
    pass


def _name(field_name: str, part: Part) -> str:
    return f"{field_name}.{quote(part.key, safe='')}"


def _tidy(text: str) -> str:
    return text.replace("\r\n", "\n").strip()


class PartsField(forms.Field):
    """Made for one stored value. Subclasses say what its parts are, and how edits go back."""

    is_stacked = False  # one part a line

    def __init__(self, stored: Any, **options: Any) -> None:
        self.stored = stored
        self.parts = list(self.split())
        super().__init__(required=False, widget=_PartsInput(self.parts, self.is_stacked), **options)

    def split(self) -> Iterator[Part]:
        raise NotImplementedError

    def merge(self, edits: Edits) -> Any:
        raise NotImplementedError

    def in_words(self) -> str:
        """For staff who may only read it."""
        given = [(part.label, part.text) for part in self.parts if part.text]
        return format_html_join("", "<div>{}: {}</div>", given) or "-"

    def as_column(self) -> Callable[[Any], str]:
        return admin.display(description=self.label)(lambda record: self.in_words())

    def to_python(self, value: Any) -> Any:
        edits = self._edits(value)
        if any("\0" in text or len(text) > _LONGEST for text in edits.values()):
            raise forms.ValidationError(f"Takes plain text of at most {_LONGEST:,} characters.")
        return self.merge(edits) if edits else self.stored

    def has_changed(self, initial: Any, data: Any) -> bool:
        return bool(self._edits(data))

    def _edits(self, typed: Edits) -> Edits:
        return {
            part.key: _tidy(typed[part.key])
            for part in self.parts
            if part.key in typed and _tidy(typed[part.key]) != _tidy(part.text)
        }


class ObjectField(PartsField):
    """A field for each of the `labels`' keys, and for any other key that holds text."""

    def __init__(self, stored: Any, labels: Mapping[str, str], **options: Any) -> None:
        self.labels = labels
        super().__init__(stored, **options)

    @staticmethod
    def takes(stored: Any) -> bool:
        return stored is None or isinstance(stored, dict)

    def split(self) -> Iterator[Part]:
        return _parts_of(self.stored or {}, self.labels)

    def merge(self, edits: Edits) -> Any:
        return _edited(self.stored or {}, edits) or None


class ObjectListField(ObjectField):
    """A row of such fields for each object, and blank rows for more. An emptied row goes."""

    @staticmethod
    def takes(stored: Any) -> bool:
        is_list = isinstance(stored, list) and all(isinstance(item, dict) for item in stored)
        return stored is None or is_list

    def split(self) -> Iterator[Part]:
        for row, item in enumerate(self._rows()):
            for part in _parts_of(item, self.labels):
                yield part._replace(key=f"{row}.{part.key}", row=row)

    def merge(self, edits: Edits) -> Any:
        kept = []
        for row, item in enumerate(self._rows()):
            prefix = f"{row}."
            own = {
                k.removeprefix(prefix): text for k, text in edits.items() if k.startswith(prefix)
            }
            edited = _edited(item, own)
            is_emptied = own and not any(part.text for part in _parts_of(edited, self.labels))
            if edited and not is_emptied:
                kept.append(edited)
        return kept or None

    def _rows(self) -> list[dict[str, Any]]:
        return [*(self.stored or ()), *({} for _ in range(_BLANK_ROWS))]


def _parts_of(item: Mapping[str, Any], labels: Mapping[str, str]) -> Iterator[Part]:
    for key in {**labels, **item}:
        value = item.get(key)
        is_number = type(value) in (int, float)
        if isinstance(value, str) or (key in labels and (value is None or is_number)):
            label = labels.get(key) or capfirst(key.replace("_", " "))
            yield Part(key, str(label), "" if value is None else str(value))


def _edited(item: Mapping[str, Any], edits: Edits) -> dict[str, Any]:
    return {key: value for key, value in {**item, **edits}.items() if edits.get(key) != ""}
