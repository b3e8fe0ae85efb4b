"""An exhibit's questions as staff type them: `size: Which size? [choice: S | M | L]`."""

import re

from django.core.exceptions import ValidationError

from events.leads.questions import QuestionType, as_question

Stored = dict[str, object]

HOW_TO_WRITE = (
    "One on each line: a short code, a colon, then the question. It is answered in words, unless "
    "it ends in [rating] for 1 to 5, [choice: S | M | L] for one, or [choices: A | B] for several."
)
_TYPE = re.compile(r"\[(rating|choices|choice)(?::(.*))?\]$", re.IGNORECASE)


def write_line(item: Stored) -> str:
    asked = as_question(item)
    choices = f": {' | '.join(asked.choices)}" if asked.choices else ""
    kind = "" if asked.type is QuestionType.TEXT else f"[{asked.type}{choices}]"
    words = f"{item.get('question') or ''} {kind}".split()
    return f"{item['code']}: {' '.join(words)}"


def read_line(line: str) -> Stored:
    code, colon, text = (part.strip() for part in f"{line} ".partition(": "))
    if not (colon and code):
        raise ValidationError(f'Write "{line}" as a code, a colon and the question.')
    if not (typed := _TYPE.search(text)):
        return {"code": code, "question": text}
    kind = QuestionType(typed[1].lower())
    item: Stored = {"code": code, "question": text[: typed.start()].strip(), "type": kind.value}
    choices = [choice.strip() for choice in (typed[2] or "").split("|") if choice.strip()]
    if kind.has_choices != bool(choices):
        example = f"[{kind}: Yes | No]" if kind.has_choices else f"[{kind}]"
        raise ValidationError(f'End the question "{code}" like this: {example}.')
    return item | {"choices": choices} if choices else item


def edited(stored: Stored | None, typed: Stored) -> Stored:
    """A question keeps what a frontend stored beside the parts that a line shows."""
    if stored is None:
        return typed
    if write_line(stored) == write_line(typed):
        return stored
    was_typed = as_question(stored).type is not QuestionType.TEXT
    shown = ("type", "choices") if was_typed else ()
    return {name: value for name, value in stored.items() if name not in shown} | typed
