"""Makes one registrant of one row."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from aether.db.storable import text_fault
from aether.spreadsheets.columns import IGNORED
from aether.spreadsheets.rows import Row
from aether.spreadsheets.text import clean_row, key_of, quoted, read_address
from events.models import EventBadge, EventPerson, EventPersonProfile
from events.registrants import addresses, cells, names
from events.registrants.guesses import NameStyle, ticket_words
from events.registrants.headers import LABELS, STATUS_FIELDS
from events.registrants.mapping import ANSWER, Column
from events.registrants.remarks import Remarks, footer_among
from events.registrants.sections import Sections
from events.registrants.statuses import Statuses
from users.models.people import join_names

MAX_ANSWER_LENGTH = 32_767  # what a cell holds in Excel
MAX_ANSWERS_LENGTH = 200_000

_LENGTHS: dict[str, int] = {
    column.name: column.max_length
    for model in (EventPerson, EventPersonProfile)
    for column in model._meta.concrete_fields
    if column.name in LABELS and column.max_length
} | {
    "ticket": EventBadge.badge_type.field.max_length,
    "pronouns": EventBadge.pronouns.field.max_length,
}
_SHORTEST_LIMIT = min(_LENGTHS.values())
_LONGEST_KEY = EventPerson.external_id.field.max_length
_LONGEST_NAME = 1_000  # beyond which it is not even taken apart
_NAME_CELLS = ("full_name", "given_name", "family_name")
# Reading these takes their column too, and not only their text.
_READ_WITH_COLUMN = {*STATUS_FIELDS, "consent", "email", "full_name", "ticket_id", "record_id"}
_READ_WITH_COLUMN.update(addresses.PARTS)
_SPLITS: dict[NameStyle, Callable[[str], tuple[str, str]]] = {
    NameStyle.REVERSED: partial(names.split_name, family_first=True),
    NameStyle.TWO_FAMILY_FIRST: names.split_after_two_family_names,
    NameStyle.TWO_FAMILY_LAST: names.split_before_two_family_names,
}
_HEADING = Column(-1, "", "status")


@dataclass(slots=True)
class Registrant:
    row: int
    values: dict[str, str]  # by field, and only those that are filled
    answers: dict[str, str]  # by header
    consent: bool | None
    name_was_split: bool
    ticket_id: tuple[str, str] | None = None  # the question that it is kept under, and the ID
    record_id: str | None = None  # from Aether's own export
    has_orders_address: bool = False
    has_display_name: bool = False
    written_name: str | None = None  # if the family name comes first in it
    own_key: str | None = None

    @property
    def key(self) -> str:
        """The `external_id`: the address, unless somebody else in the event has that."""
        return self.own_key or self.email

    @property
    def identifier(self) -> str | None:
        """What tells this ticket from others on the same address."""
        found = self.record_id or self.values.get("external_registration_id")
        return found or (self.ticket_id and self.ticket_id[1])

    @property
    def second_key(self) -> str:
        """The key for someone who shares an address."""
        mark = (self.identifier or "").lower() or key_of(self.name or "")
        key = f"{self.email}#{mark}"
        return (
            key
            if len(key) <= _LONGEST_KEY
            else hashlib.sha256(key.encode(errors="replace")).hexdigest()
        )

    @property
    def email(self) -> str:
        return self.values.get("email", "")  # a row with a `record_id` needs none

    @property
    def name(self) -> str | None:
        return join_names(self.values.get("given_name"), self.values.get("family_name"))

    def add(self, later: "Registrant") -> None:
        """Take in a later row about the same person."""
        if later.name:
            self.written_name = later.written_name
        self.values |= later.values
        self.answers |= later.answers
        self.name_was_split = later.name_was_split if later.name else self.name_was_split
        self.consent = self.consent if later.consent is None else later.consent


class BadRow(Exception):
    """The row is skipped, for the reason given."""


class NotComing(BadRow):
    def __init__(self, status: str, email: str, second_key: str | None = None) -> None:
        super().__init__(f"The registration's status is {quoted(status)}.")
        self.email = email
        self.second_key = second_key


Filled = list[tuple[Column, str]]


class RowReader:
    def __init__(
        self,
        columns: Sequence[Column],
        *,
        is_text: bool,
        statuses: Statuses | None = None,
        sections: Sections | None = None,
        remarks: Remarks | None = None,
    ) -> None:
        self._sections = sections or Sections()
        self._remarks = remarks or Remarks()
        self._columns = columns
        targets = Counter(column.target for column in columns)
        plain = {name: name for name in LABELS.keys() - _READ_WITH_COLUMN if targets[name] == 1}
        # For each column: its placeholders, and the field that it alone fills, if any.
        self._plan = [(c, cells.placeholders_for(c.target), plain.get(c.target)) for c in columns]
        self._is_text = is_text
        self._statuses = statuses or Statuses()
        self._email_header = next(c.header for c in columns if c.target == "email")
        self._lends_addresses = any(column.lends_address for column in columns)

    def read(self, row: Row) -> tuple[Registrant, list[str]]:
        """The registrant, and any warnings. Raises `BadRow`."""
        values, filled = self._filled(row)
        extras, consents = filled.pop(ANSWER, []), filled.pop("consent", [])
        answered = filled.pop("attending", []) + filled.pop("cancelled", [])
        statuses = filled.pop("status", []) + answered
        if heading := self._sections.status_at(row.number):
            statuses.append((_HEADING, heading))
        notes = extras.copy()
        extras += answered
        tickets, records = filled.pop("ticket_id", []), filled.pop("record_id", [])
        written, is_lent = self._address(values, filled, extras)
        email, pasted_name = read_address(written) or ("", "")

        whole_names = filled.get("full_name")
        style = whole_names[0][0].name_style if whole_names else NameStyle.FULL
        if filled:
            parts = [pair for name in addresses.PARTS for pair in filled.pop(name, ())]
            _choose(values, filled, extras)
            extras += [p for p in parts if not addresses.take_part(values, p[0].target, p[1])]
        if email:
            values["email"] = email
        if pasted_name and "family_name" not in values:
            values.setdefault("full_name", pasted_name)
        typed = [values[name][:_LONGEST_NAME] for name in _NAME_CELLS if name in values]
        if email and (footer := footer_among(typed)):
            raise BadRow(f"{quoted(footer)} was taken for a note under the list, and not a person.")
        registrant = Registrant(row.number, values, {}, None, False, has_orders_address=is_lent)
        registrant.record_id = records[0][1] if records else None
        _complete_name(registrant, style)
        if tickets and not cells.lost_digits(tickets[0][1]):
            registrant.ticket_id = _question(tickets[0][0]), tickets[0][1]
        if statuses and (email or not heading):
            self._check_statuses(registrant, statuses)
        self._check(values, written, registrant.record_id)
        warnings = cells.drop_meaningless(values)
        registrant.consent = cells.consent_among([text for _, text in consents], warnings)
        registrant.answers = _answers(extras + tickets)
        self._remarks.look_at(row.number, typed, notes)
        return registrant, warnings

    def _filled(self, row: Row) -> tuple[dict[str, str], dict[str, Filled]]:
        """The values of the fields that need no choosing, and the cells for the rest."""
        if row.fault:
            raise BadRow(row.fault)
        texts = clean_row(row.cells)
        if self._is_text and any(texts[len(self._columns) :]):
            raise BadRow("The row has more cells than the header, so they may have shifted.")
        values: dict[str, str] = {}
        filled = defaultdict(list)
        for (column, empty, field), text in zip(self._plan, texts, strict=False):
            if text and text.lower() not in empty:
                if field:
                    values[field] = text
                elif column.target != IGNORED:
                    filled[column.target].append((column, text))
        if text_fault("".join(texts)):
            _refuse_unreadable(zip(self._columns, texts, strict=False))
        return values, filled

    def _address(
        self, values: dict[str, str], filled: dict[str, Filled], extras: Filled
    ) -> tuple[str, bool]:
        """The cell with the registrant's address, and whether that is the order's."""
        own = filled.pop("email", [])
        if len(own) > 1:
            own.sort(key=lambda pair: read_address(pair[1]) is None)
            extras += [pair for pair in own if pair[1] != own[0][1]]
        # With no name either, the row is rather a T-shirt than a person.
        if not own and self._lends_addresses and {*values, *filled} & {"full_name", "family_name"}:
            own = [pair for pair in extras if pair[0].lends_address]
        return (own[0][1], own[0][0].lends_address) if own else ("", False)

    def _check_statuses(self, registrant: Registrant, statuses: Filled) -> None:
        row = registrant.row
        noted = [self._statuses.note(row, c.header, c.target, text) for c, text in statuses]
        for status in noted:
            if not status.is_imported:
                raise NotComing(status.label, registrant.email, registrant.second_key)
        for status in noted:
            status.taken += 1

    def _check(self, values: dict[str, str], address: str, record_id: str | None) -> None:
        if max(map(len, values.values()), default=0) > _SHORTEST_LIMIT:
            for name, text in values.items():
                if len(text) > _LENGTHS[name]:
                    raise _overlong(LABELS[name], text, _LENGTHS[name])
        if not address and not record_id:
            raise BadRow(f"No email address under {quoted(self._email_header)}.")
        if address and "email" not in values:
            raise BadRow(f"{quoted(address.lower())} is not an email address.")


def _refuse_unreadable(filled: Iterable[tuple[Column, str]]) -> None:
    for column, text in filled:
        if column.target != IGNORED and text_fault(text):
            raise BadRow(
                f"{quoted(column.header)} holds a NUL character or bytes of another encoding."
            )


def _choose(values: dict[str, str], filled: dict[str, Filled], extras: Filled) -> None:
    """Of several cells for a field, that of the row's own ticket, else one under a plain header.

    Those that say something else join the extra answers.
    """
    values |= {name: pairs[0][1] for name, pairs in filled.items()}
    for name, pairs in filled.items():
        if len(pairs) > 1:
            ticket = ticket_words(values.get("ticket", "")[:255])
            own = [text for column, text in pairs if ticket and column.ticket == ticket]
            plain = [text for column, text in pairs if not column.ticket]
            values[name] = (*own, *plain, values[name])[0]
            extras += [pair for pair in pairs if pair[1] != values[name]]


def _complete_name(registrant: Registrant, style: NameStyle) -> None:
    """Leaves a given and a family name, and pronouns that came with either."""
    values = registrant.values
    # An export has the names as they are stored, which must come back the same.
    for name in () if registrant.record_id else _NAME_CELLS:
        if 0 < len(text := values.get(name, "")) < _LONGEST_NAME:
            if "/" in text:
                bare, pronouns = names.without_pronouns(text)
                if bare and pronouns:
                    text = bare
                    values.setdefault("pronouns", pronouns)
            values[name] = names.without_courtesy(names.without_companion(text))
    prefix, second = values.pop("family_name_prefix", ""), values.pop("second_family_name", "")
    if prefix or second:
        values["family_name"] = " ".join(filter(None, (prefix, values.get("family_name"), second)))
    if "full_name" not in values:
        return
    full_name = " ".join(values.pop("full_name").split())
    given, family = values.get("given_name"), values.get("family_name")
    if not full_name or (given and family):
        return
    if len(full_name) > _LONGEST_NAME:
        raise _overlong(LABELS["full_name"], full_name, 2 * _LENGTHS["given_name"])
    if style is NameStyle.DISPLAY:
        registrant.has_display_name = True
        full_name = names.original_name(full_name)
    if given:
        family = full_name[len(given) :].strip() if full_name.startswith(f"{given} ") else None
    elif family:
        given = full_name[: -len(family)].strip() if full_name.endswith(f" {family}") else None
    elif full_name:
        given, family = names.split_after_titles(full_name, _SPLITS.get(style, names.split_name))
        registrant.name_was_split = True
        registrant.written_name = full_name if family and names.is_family_first(full_name) else None
    values |= {
        name: part for name, part in (("given_name", given), ("family_name", family)) if part
    }


def _answers(extras: Filled) -> dict[str, str]:
    answers: dict[str, str] = {}
    copies: Counter[str] | None = None
    size = 0
    for column, text in extras:
        if len(text) > MAX_ANSWER_LENGTH:
            raise _overlong(quoted(column.header), text, MAX_ANSWER_LENGTH)
        key = _question(column)
        while answers.setdefault(key, text) != text:
            copies = copies or Counter()
            copies[column.header] += 1
            key = f"{_question(column)} ({copies[column.header] + 1})"
        size += len(key) + len(text)
    if size > MAX_ANSWERS_LENGTH:
        raise BadRow(f"The row's other answers exceed {MAX_ANSWERS_LENGTH:,} characters in all.")
    return answers


def _question(column: Column) -> str:
    return column.question or column.header or f"Column {column.position + 1}"


def _overlong(label: str, text: str, limit: int) -> BadRow:
    return BadRow(f"{label} is too long: {len(text):,} characters, where {limit:,} fit.")
