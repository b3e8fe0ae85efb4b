"""What an import would do, cut down to what a person can look through."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.utils.text import capfirst

from events.models import Event, EventPerson
from events.registrants.importing import Report, import_registrants
from events.registrants.reading import Reading, Survey
from events.registrants.records import Edit, Records

MOST_SHOWN = 100
_CONSENT = {True: "Yes", False: "No"}


class Difference(NamedTuple):
    label: str
    before: str
    after: str


@dataclass
class Preview:
    report: Report
    created: list[Records]
    updated: list[tuple[Records, list[Difference]]]


def preview_import(event: Event, reading: Reading) -> Preview:
    first: dict[str, list[Records]] = defaultdict(list)

    def keep_first(records: Records) -> None:
        if len(first[records.outcome]) < MOST_SHOWN:
            first[records.outcome].append(records)

    report = import_registrants(event, reading, dry_run=True, describe=keep_first)
    return Preview(report, first["created"], [(r, _differences(r)) for r in first["updated"]])


def first_values(survey: Survey) -> dict[int, str]:
    """By position, an example of what each column holds."""
    samples = survey.samples.values.items()
    return {position: values[0].encode(errors="replace").decode() for position, values in samples}


def _differences(records: Records) -> list[Difference]:
    # The person and the badge often change in the same way, which is said once.
    return list(dict.fromkeys(each for edit in records.edits for each in _explained(edit)))


def _explained(edit: Edit) -> list[Difference]:
    if edit.name == "data_json" and isinstance(edit.record, EventPerson):
        return []  # the import's own note of the last answer
    if edit.name == "data_json":
        before = edit.before or {}
        return [
            Difference(question, _shown(before.get(question)), _shown(answer))
            for question, answer in edit.after.items()
            if before.get(question) != answer
        ]
    if edit.name == "event_person_id":
        return []
    field: Any = edit.record._meta.get_field(edit.name)
    return [Difference(capfirst(field.verbose_name), _shown(edit.before), _shown(edit.after))]


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return _CONSENT[value]
    return "" if value is None else str(value)
