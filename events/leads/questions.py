"""An exhibit's questions, as a scanner asks them."""

from enum import StrEnum
from typing import NamedTuple

from aether.spreadsheets.cells import as_text
from events.models import EventExhibit


class QuestionType(StrEnum):
    TEXT = "text"
    CHOICE = "choice"  # one of its choices
    CHOICES = "choices"  # a list of any number of them
    RATING = "rating"  # a whole number from 1 to 5

    @property
    def has_choices(self) -> bool:
        return self in (QuestionType.CHOICE, QuestionType.CHOICES)


class Question(NamedTuple):
    code: str
    question: str
    type: QuestionType
    choices: list[str]


def questions_of(exhibit: EventExhibit) -> list[Question]:
    return [as_question(item) for item in exhibit.leads_custom_questions_json or () if item["code"]]


def as_question(stored: dict[str, object]) -> Question:
    """Frontends have always stored types of their own. Those are asked as text."""
    listed = stored.get("choices") or stored.get("options")
    choices = [as_text(each) for each in listed] if isinstance(listed, list) else []
    kind = next((each for each in QuestionType if each == stored.get("type")), QuestionType.TEXT)
    if kind.has_choices and not choices:
        kind = QuestionType.TEXT
    code = str(stored["code"])
    text = as_text(stored.get("question") or code)
    return Question(code, text, kind, choices if kind.has_choices else [])
