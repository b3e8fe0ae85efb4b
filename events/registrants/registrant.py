"""Makes one registrant of one row."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from aether.db.storable import text_fault
from aether.spreadsheets.rows import Row
from events.models import EventBadge, EventPerson, EventPersonProfile
from events.registrants import cells
from events.registrants.cells import quoted
from events.registrants.headers import FIELDS
from events.registrants.mapping import ANSWER, IGNORED, Column, ticket_words
from users.models.people import join_names

MAX_ANSWER_LENGTH = 32_767  # what a cell holds in Excel
MAX_ANSWERS_LENGTH = 200_000

_LENGTHS: dict[str, int] = {
    column.name: column.max_length
    for model in (EventPerson, EventPersonProfile)
    for column in model._meta.concrete_fields
    if column.name in FIELDS and column.max_length
} | {"ticket": EventBadge.badge_type.field.max_length}
_NUMBERS = ("phone", "postal_code", "external_registration_id")


@dataclass(slots=True)
class Registrant:
    row: int
    values: dict[str, str]  # by field, and only those that are filled
    answers: dict[str, str]  # by header
    consent: bool | None
    name_was_split: bool

    @property
    def email(self) -> str:
        return self.values["email"]

    @property
    def name(self) -> str | None:
        return join_names(self.values.get("given_name"), self.values.get("family_name"))

    def add(self, later: "Registrant") -> None:
        """Take in a later row about the same person."""
        self.values |= later.values
        self.answers |= later.answers
        self.name_was_split = later.name_was_split if later.name else self.name_was_split
        self.consent = self.consent if later.consent is None else later.consent


class BadRow(Exception):
    """The row is skipped, for the reason given."""


class NotComing(BadRow):
    def __init__(self, status: str, email: str) -> None:
        super().__init__(f"The registration's status is {quoted(status)}.")
        self.email = email


class RowReader:
    def __init__(self, columns: Sequence[Column], *, is_text: bool) -> None:
        self._columns = columns
        self._is_text = is_text
        self._email_header = next(c.header for c in columns if c.target == "email")

    def read(self, row: Row) -> tuple[Registrant, list[str]]:
        """The registrant, and any warnings. Raises `BadRow`."""
        if row.fault:
            raise BadRow(row.fault)
        if self._is_text and any(map(cells.clean, row.cells[len(self._columns) :])):
            raise BadRow("The row has more cells than the header, so they may have shifted.")
        filled = defaultdict(list)
        for column, cell in zip(self._columns, row.cells, strict=False):
            if cell and column.target != IGNORED and (text := cells.clean(cell)):
                filled[column.target].append((column, text))
        if text_fault("".join(row.cells)):
            _refuse_unreadable([pair for pairs in filled.values() for pair in pairs])

        extras, consents = filled.pop(ANSWER, []), filled.pop("consent", [])
        statuses = filled.pop("status", [])
        values = _choose(filled, extras)
        values["email"] = values.get("email", "").lower()
        for _, status in statuses:
            if cells.is_not_coming(status[:500]):
                raise NotComing(status, values["email"])
        name_was_split = _complete_name(values)
        self._check(values)
        warnings = _drop_meaningless(values)
        consent = _consent(consents, warnings)
        answers = _answers(extras)
        return Registrant(row.number, values, answers, consent, name_was_split), warnings

    def _check(self, values: dict[str, str]) -> None:
        for name, text in values.items():
            if len(text) > _LENGTHS[name]:
                raise _overlong(FIELDS[name].label, text, _LENGTHS[name])
        if not values["email"]:
            raise BadRow(f"No email address under {quoted(self._email_header)}.")
        if not cells.is_email(values["email"]):
            raise BadRow(f"{quoted(values['email'])} is not an email address.")


Filled = list[tuple[Column, str]]


def _refuse_unreadable(filled: Filled) -> None:
    for column, text in filled:
        if text_fault(text):
            raise BadRow(
                f"{quoted(column.header)} holds a NUL character or bytes of another encoding."
            )


def _choose(filled: dict[str, Filled], extras: Filled) -> dict[str, str]:
    """Of several cells for a field, that of the row's own ticket, else one under a plain header.

    Those that say something else join the extra answers.
    """
    values = {name: pairs[0][1] for name, pairs in filled.items()}
    for name, pairs in filled.items():
        if len(pairs) > 1:
            ticket = ticket_words(values.get("ticket", "")[:255])
            own = [text for column, text in pairs if ticket and column.ticket == ticket]
            plain = [text for column, text in pairs if not column.ticket]
            values[name] = (*own, *plain, values[name])[0]
            extras += [pair for pair in pairs if pair[1] != values[name]]
    return values


def _complete_name(values: dict[str, str]) -> bool:
    """Fill the name parts from a full name. Tells whether where they part is a guess."""
    full_name = " ".join(values.pop("full_name", "").split())
    given, family = values.get("given_name"), values.get("family_name")
    if not full_name or (given and family):
        return False
    if given:
        family = full_name[len(given) :].strip() if full_name.startswith(f"{given} ") else None
    elif family:
        given = full_name[: -len(family)].strip() if full_name.endswith(f" {family}") else None
    is_guess = not (given or family)
    parts = cells.split_name(full_name) if is_guess else (given, family)
    for name, part in zip(("given_name", "family_name"), parts, strict=True):
        if part:
            values[name] = part
    return is_guess


def _drop_meaningless(values: dict[str, str]) -> list[str]:
    if cells.is_placeholder(values.get("external_registration_id", "")):
        del values["external_registration_id"]
    return [
        f"{FIELDS[name].label} {quoted(values.pop(name))} was left out: a spreadsheet has"
        " garbled it. Import the file as it was exported, or format the column as text."
        for name, text in list(values.items())
        if cells.is_formula_error(text) or (name in _NUMBERS and cells.lost_digits(text))
    ]


def _consent(answers: Filled, warnings: list[str]) -> bool | None:
    meanings = {text: cells.consent_in(text) for _, text in answers}
    if False in meanings.values():
        return False
    for text, meaning in meanings.items():
        if meaning is None:
            warnings.append(f"Marketing consent {quoted(text)} is unclear, so it is not consent.")
            return None
    return True if meanings else None


def _answers(extras: Filled) -> dict[str, str]:
    answers: dict[str, str] = {}
    copies: Counter[str] | None = None
    size = 0
    for column, text in extras:
        if len(text) > MAX_ANSWER_LENGTH:
            raise _overlong(quoted(column.header), text, MAX_ANSWER_LENGTH)
        key = column.header or f"Column {column.position + 1}"
        while answers.setdefault(key, text) != text:
            copies = copies or Counter()
            copies[column.header] += 1
            key = f"{column.header} ({copies[column.header] + 1})"
        size += len(key) + len(text)
    if size > MAX_ANSWERS_LENGTH:
        raise BadRow(f"The row's other answers exceed {MAX_ANSWERS_LENGTH:,} characters in all.")
    return answers


def _overlong(label: str, text: str, limit: int) -> BadRow:
    return BadRow(f"{label} is too long: {len(text):,} characters, where {limit:,} fit.")
