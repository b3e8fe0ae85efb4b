from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from aether.console.parts import Edits, Part, PartsField
from aether.spreadsheets.cells import as_text
from events.leads.answers import answers_by_code
from events.leads.questions import Question, QuestionType, as_question


class AnswersField(PartsField):
    """A field for each of the exhibit's questions. An answer keeps the shape that it came in."""

    is_stacked = True

    def __init__(self, stored: Any, questions: list[Question], **options: Any) -> None:
        self.questions = {question.code: question for question in questions}
        super().__init__(stored, **options)

    @staticmethod
    def takes(stored: Any) -> bool:
        if isinstance(stored, list):
            codes = [item.get("code") if isinstance(item, dict) else None for item in stored]
            return all(code and isinstance(code, str) for code in codes) and len(codes) == len(
                set(codes)
            )
        return stored is None or (isinstance(stored, dict) and "" not in stored)

    def split(self) -> Iterator[Part]:
        answers = answers_by_code(self.stored)
        for code in {**self.questions, **answers}:
            question = self._question(code)
            text = as_text(answers.get(code))
            yield Part(code, question.question, text, suggestions=question.choices)

    def merge(self, edits: Edits) -> Any:
        merged = {} if self.stored is None else deepcopy(self.stored)
        for code, text in edits.items():
            if isinstance(merged, list):
                item = next((item for item in merged if item["code"] == code), None)
                if item is None:
                    merged.append(item := {"code": code})
                item["response"] = self._answer(code, text, item.get("response"))
            elif isinstance(item := merged.get(code), dict):
                item["response"] = self._answer(code, text, item.get("response"))
            else:
                merged[code] = self._answer(code, text, item)
        return merged

    def _question(self, code: str) -> Question:
        return self.questions.get(code) or as_question({"code": code})

    def _answer(self, code: str, text: str, before: Any) -> Any:
        kind = self._question(code).type
        if not text:
            return None
        if kind is QuestionType.CHOICES or isinstance(before, list):
            return [choice.strip() for choice in text.split(";") if choice.strip()]
        if isinstance(before, bool) and text.lower() in ("true", "false"):
            return text.lower() == "true"
        is_number = text.isascii() and text.isdigit() and len(text) < 16
        return (
            int(text)
            if is_number and (kind is QuestionType.RATING or type(before) is int)
            else text
        )
