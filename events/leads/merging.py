"""Joins a repeated scan to its lead, so that two phones at one booth lose nothing.

Applying the same scan twice changes nothing the second time: a phone repeats what got no reply.
"""

from collections.abc import Collection

from events.leads.answers import UNNAMED

_BLANK: tuple[object, ...] = (None, "", [], {})


def merged_notes(stored: str | None, sent: str | None, seen: str | None = None) -> str | None:
    """Line by line. `seen` is what the sender started from: only those lines can be removed."""
    if seen is not None and seen == (stored or ""):
        return stored if sent is None else sent or None
    if sent is None or (seen is None and not sent.strip()):
        return stored
    if not stored and not seen:
        return sent
    present, wanted, known = ((text or "").splitlines() for text in (stored, sent, seen))
    removed, old = set(filter(str.strip, known)) - set(wanted), {*present, *known}
    kept = [line for line in present if line not in removed]
    lines = kept + [line for line in wanted if line.strip() and line not in old]
    return stored if lines == present else "\n".join(lines) or None


def merged_answers(stored: object, sent: object, cleared: Collection[str] = ()) -> object:
    """An answer that is sent replaces the stored one with its code, unless it is blank."""
    if stored in _BLANK:
        return stored if sent in _BLANK else sent
    answers = _by_code(stored)
    given = {code: each for code, each in _by_code(sent).items() if not _is_blank(each)}
    if not given and answers.keys().isdisjoint(cleared):
        return stored
    merged = {code: each for code, each in (answers | given).items() if code not in cleared}
    if _is_coded_list(stored):  # whoever wrote it reads it in that shape
        return [_as_item(code, each) for code, each in merged.items()]
    return merged


def _by_code(responses: object) -> dict[str, object]:
    if isinstance(responses, dict):
        return responses
    if isinstance(responses, list) and _is_coded_list(responses):
        return {item["code"]: item for item in responses}
    return {} if responses in _BLANK else {UNNAMED: responses}


def _is_coded_list(responses: object) -> bool:
    if not isinstance(responses, list):
        return False
    codes = [item.get("code") if isinstance(item, dict) else None for item in responses]
    return all(isinstance(code, str) for code in codes) and len(set(codes)) == len(codes)


def _as_item(code: str, answer: object) -> dict[str, object]:
    is_item = isinstance(answer, dict) and ("response" in answer or answer.get("code") == code)
    return {
        "code": code,
        **(answer if isinstance(answer, dict) and is_item else {"response": answer}),
    }


def _is_blank(answer: object) -> bool:
    if isinstance(answer, dict) and "response" in answer:
        answer = answer["response"]
    return (answer.strip() if isinstance(answer, str) else answer) in _BLANK
