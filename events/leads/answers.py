"""Reads a lead's answers, in whichever shape its scanner sent them."""

from collections.abc import Iterator
from typing import Any

from aether.spreadsheets.cells import Cell, as_text

UNNAMED = "responses_json"  # the code for whatever comes without one


def answers_by_code(responses: Any) -> dict[str, Cell]:
    given: dict[str, list[Any]] = {}
    for code, answer in _pairs(responses):
        given.setdefault(code or UNNAMED, []).append(answer)
    return {code: _cell(found[0] if len(found) == 1 else found) for code, found in given.items()}


def _pairs(responses: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(responses, dict):
        yield from responses.items()
    elif isinstance(responses, list):
        for item in responses:
            if isinstance(item, dict) and "code" in item:
                rest = {
                    key: value for key, value in item.items() if key not in ("code", "question")
                }
                yield as_text(item["code"]), rest or None
            else:
                yield UNNAMED, item
    elif responses is not None:
        yield UNNAMED, responses


def _cell(answer: Any) -> Cell:
    if isinstance(answer, dict):
        return _cell(answer["response"]) if "response" in answer else as_text(answer)
    if isinstance(answer, list):
        return "; ".join(filter(None, (as_text(_cell(item)) for item in answer)))
    return answer
