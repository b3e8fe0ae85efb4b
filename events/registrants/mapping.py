"""Decides which field each column of a file fills, reading neighbours together."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from aether.spreadsheets.columns import IGNORED
from aether.spreadsheets.text import holds_address, key_of, words_of
from events.registrants import headers
from events.registrants.doubts import doubt_about
from events.registrants.guesses import (
    Guess,
    NameStyle,
    Rank,
    guess_column,
    is_like_a_name,
    ticket_words,
)
from events.registrants.headers import (
    ANSWER,
    ANSWER_PREFIX,
    LABELS,
    NAME_FIELDS,
    PER_TICKET,
    STATUS_FIELDS,
    VOCABULARY,
)

TARGETS = {**LABELS, ANSWER: "Keep as an extra answer", IGNORED: "Leave out"}


@dataclass(frozen=True)
class Column:
    position: int
    header: str
    target: str  # a key of TARGETS
    ticket: frozenset[str] = frozenset()  # the words of the ticket name in its header
    name_style: NameStyle = NameStyle.FULL
    # It has the order's address, on which several people may come.
    lends_address: bool = False
    doubt: str | None = None
    question: str | None = None  # an answer's key, if that is not the header


def map_columns(
    header: Sequence[str],
    tickets: Collection[str] = (),
    samples: Mapping[int, Sequence[str]] | None = None,
    chosen: Mapping[int, str] | None = None,
) -> list[Column]:
    """`tickets` are the ticket names that the file's rows hold. By position, `samples` has each
    column's first values, and `chosen` the targets that a person gave.
    """
    held, chosen = set(filter(None, map(ticket_words, tickets))), chosen or {}
    guesses = [
        guess_column(at, name, None if samples is None else samples.get(at, ()), held)
        for at, name in enumerate(header)
    ]
    is_export = any(guess.field == "record_id" for guess in guesses)
    settled = _in_own_export(guesses) if is_export else {}
    for guess in guesses:
        if target := chosen.get(guess.position) or settled.get(guess.position):
            guess.field, guess.rank = target if target in LABELS else None, Rank.CHOSEN
    _find_addresses(guesses)
    claims = [guess for guess in guesses if guess.field and guess.rank is not Rank.OTHERS]
    has_orders = any("order" in guess.meaning.marks for guess in guesses)
    _settle_guests(claims, has_orders)
    _tell_parties_apart(claims, [key_of(name) for name in header])
    _keep_the_best(claims)
    kept = [guess for guess in claims if guess.field]
    _find_a_name(guesses, kept)
    _pair_names(kept)
    if has_orders:
        _note_shared_addresses(kept)
    fields = {guess.position: guess.field for guess in kept if guess.field} | settled | dict(chosen)
    return [
        Column(
            guess.position,
            guess.header,
            target := fields.get(guess.position, ANSWER if guess.header else IGNORED),
            guess.ticket,
            guess.style,
            guess.lends_address and target != IGNORED,
            doubt_about(guess, target, kept),
            guess.header.removeprefix(ANSWER_PREFIX) if is_export else None,
        )
        for guess in guesses
    ]


def _in_own_export(guesses: list[Guess]) -> dict[int, str]:
    ignored = set(map(key_of, VOCABULARY.phrases("exported")["ignored"]))
    return {
        guess.position: IGNORED if key_of(guess.header) in ignored else ANSWER
        for guess in guesses
        if guess.header.startswith(ANSWER_PREFIX) or key_of(guess.header) in ignored
    }


def _find_addresses(guesses: list[Guess]) -> None:
    """Failing all else, a column in which at least some of the values are addresses."""
    if not any(guess.field == "email" and guess.is_filled for guess in guesses):
        free = [guess for guess in guesses if not guess.field and guess.rank < Rank.CHOSEN]
        counts = [sum(map(holds_address, guess.values or ())) for guess in free]
        if any(counts):
            best = free[counts.index(max(counts))]
            best.field, best.rank = "email", min(best.rank, Rank.UNNAMED)


def _tell_parties_apart(claims: list[Guess], keys: list[str]) -> None:
    """Beside the attendee's own address, a plain one is the buyer's, as is what goes with it."""
    emails = [guess for guess in claims if guess.field == "email"]
    own = [guess for guess in emails if guess.rank is Rank.OWN]
    plain = {guess.position for guess in emails if guess.rank is Rank.PLAIN}
    buyers = _buyers_in_layout(keys)
    if own and plain:
        names = [guess for guess in claims if guess.field in NAME_FIELDS]
        own_names = [guess for guess in names if guess.rank is Rank.OWN]
        if own_names and any(guess.is_filled for guess in (*own, *own_names)):
            buyers |= {guess.position for guess in names}
        attendees = {guess.position for guess in (*own, *own_names)}
        first = {key: position for position, key in reversed(list(enumerate(keys)))}
        for guess in claims:
            beside = {guess.position - 1, guess.position + 1}
            if guess.field == "phone" and beside & plain and not beside & attendees:
                buyers.add(guess.position)
            elif guess.field in PER_TICKET and first[keys[guess.position]] != guess.position:
                buyers.add(guess.position)  # the invoice's
    for guess in claims:
        if guess.position in buyers and guess.rank < Rank.OWN and guess.field not in STATUS_FIELDS:
            guess.rank = min(guess.rank, Rank.BUYERS)


def _settle_guests(claims: list[Guess], has_orders: bool) -> None:
    """A guest is the attendee in a list of guests, but a companion beside a person in full."""
    guests = [g for g in claims if "guest" in g.meaning.marks and g.rank is Rank.PLAIN]
    hosts = {g.field for g in claims if g.rank is Rank.PLAIN and "guest" not in g.meaning.marks}
    has_hosts = "email" in hosts and not hosts.isdisjoint(NAME_FIELDS) and not has_orders
    are_listed = any(guess.field == "email" for guess in guests) and not has_hosts
    for guess in guests:
        if guess.ticket or guess.field in STATUS_FIELDS:
            continue
        if are_listed:
            guess.rank = Rank.OWN
        else:
            guess.rank = Rank.VAGUE
            guess.field = guess.field if guess.field in NAME_FIELDS else None
    names = [guess for guess in claims if guess.field in NAME_FIELDS and guess.is_filled]
    least = Rank.OWN if has_orders else Rank.PLAIN
    if any(guess.rank >= least and "guest" not in guess.meaning.marks for guess in names):
        for guess in names:
            if "guest" in guess.meaning.marks and guess.rank is Rank.VAGUE and not are_listed:
                guess.field = None


def _buyers_in_layout(keys: list[str]) -> set[int]:
    first = {key: position for position, key in reversed(list(enumerate(keys)))}
    for layout in headers.LAYOUTS.values():
        if any(set(map(key_of, names)) <= first.keys() for names in layout.signatures):
            buyers = set(map(key_of, layout.buyers))
            return {
                position
                for position, key in enumerate(keys)
                if key in buyers or (layout.repeats_are_buyers and position != first[key])
            }
    return set()


def _keep_the_best(claims: list[Guess]) -> None:
    """Takes the field from each column that has a better one beside it."""
    rivals = defaultdict(list)
    for guess in claims:
        if guess.field:
            rivals[guess.field].append(guess)
    emails = [guess for guess in rivals["email"] if guess.is_filled]
    names = [g for g in claims if g.field in NAME_FIELDS and g.is_filled and g.rank > Rank.BUYERS]
    best_email = max((guess.rank for guess in emails), default=Rank.PLAIN)
    # A list of orders has nobody but the buyers.
    buyers_come = best_email in (Rank.BUYERS, Rank.CHOSEN) and not names
    for field, guesses in rivals.items():
        best = max(((guess.is_filled, guess.rank) for guess in guesses), default=None)
        is_chosen = any(guess.rank is Rank.CHOSEN for guess in guesses)
        for guess in guesses:
            if guess.rank is Rank.CHOSEN or field in STATUS_FIELDS:
                continue
            if field == "email":
                guess.lends_address = guess.rank in (Rank.BUYERS, Rank.PLAIN) and (
                    best_email is Rank.OWN
                    or (guess.rank is Rank.BUYERS and not is_chosen)
                    or any(each.rank is Rank.OWN for each in guesses)
                )
            stays = (guess.is_filled, guess.rank) == best or (
                best is not None and guess.rank >= best[1] and field != "email"
            )
            stays |= field in PER_TICKET and guess.rank >= Rank.PLAIN
            if guess.rank is Rank.BUYERS and not buyers_come:
                stays &= field == "email" and _buyers_address_will_do(guess, names)
            if is_chosen or not stays:
                guess.field = None


def _buyers_address_will_do(email: Guess, names: list[Guess]) -> bool:
    """Not beside a name that could be the buyer's or anybody else's."""
    return "buyer" not in email.meaning.marks or any(name.rank >= Rank.OWN for name in names)


def _find_a_name(guesses: list[Guess], kept: list[Guess]) -> None:
    """Failing all else, a question that speaks of a name and is answered with names."""
    for field in ("given_name", "family_name", "full_name"):
        found = {guess.field for guess in kept if guess.is_filled} & NAME_FIELDS
        if found & {field, "full_name"} or (found and field == "full_name"):
            continue
        for guess in guesses:
            mentions = set(guess.meaning.mentions)
            is_free = Rank.BUYERS < guess.rank < Rank.CHOSEN and guess.meaning.field is None
            if is_free and not guess.field and not guess.meaning.marks & {"unlike", "guest"}:
                is_meant = mentions - {"name"} == {field} or (mentions, field) == (
                    {"name"},
                    "full_name",
                )
                if is_meant and guess.mostly(is_like_a_name):
                    guess.field, guess.rank = field, Rank.UNNAMED
                    kept.append(guess)
                    break


def _pair_names(kept: list[Guess]) -> None:
    """A bare "Name" beside one part of a name is the other part."""
    parts = {g.field: g for g in kept if g.field in ("given_name", "family_name") and g.is_filled}
    wholes = [guess for guess in kept if guess.field == "full_name" and guess.is_filled]
    if len(parts) != 1 or not wholes:
        return
    [(field, part)] = parts.items()
    bare = [g for g in wholes if g.style is NameStyle.BARE and g.rank is not Rank.CHOSEN]
    words = {words_of(value) for value in part.values or ()}

    def holds_the_part(name: str) -> bool:
        own = words_of(name)
        return any(own[:cut] in words or own[cut:] in words for cut in range(1, len(own)))

    whole = (bare or wholes)[-1]
    if part.rank is Rank.VAGUE and (not bare or whole.mostly(lambda name: " " in name)):
        part.field = None  # a nickname
    elif bare and not whole.mostly(holds_the_part):
        whole.field = "family_name" if field == "given_name" else "given_name"


def _note_shared_addresses(kept: list[Guess]) -> None:
    """An order may name each attendee, but give one address."""
    if any(guess.field in NAME_FIELDS and guess.rank is Rank.OWN for guess in kept):
        for guess in kept:
            guess.lends_address |= guess.field == "email" and guess.rank is Rank.PLAIN
