"""Lays badges out on sheets, and has the typesetter draw them."""

import logging
import sys
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Literal, NamedTuple

import orjson

from aether.declarations.columns import Row
from aether.errors import AetherError, BadInput
from aether.tenancy.references import batches
from events.models import Event, EventBadgeTemplate
from events.models.badge_templates import logo_fault
from events.printing.faces import Design, Face, as_badge, characters_of, design_of, face_of
from events.printing.stocks import STOCKS, Pair, Stock
from hosted_files.media.children import Workbench
from hosted_files.storage.backend import storage_errors
from hosted_files.storage.contents import open_bytes
from hosted_files.storage.scratch import scratch_directory

logger = logging.getLogger(__name__)

_TYPESETTER = Path(__file__).with_name("typesetter.py")
_TIME_LIMIT_SECONDS = 120
_MOST_BADGES_NAMED = 20

Placed = tuple[float, float, int | None]  # a corner, and the face there; None draws an outline


class Logo(NamedTuple):
    content_type: str
    data: bytes


class Unprintable(BadInput):
    """`details` gives the cause for each badge, by its ID."""


class Job:
    """`templates` has each badge's template, by the badge's ID. `new_logo` replaces theirs."""

    def __init__(
        self,
        event: Event,
        badges: Sequence[Row],
        templates: Mapping[str, EventBadgeTemplate],
        new_logo: Logo | None = None,
    ) -> None:
        self._badges = badges
        self._templates = [templates[badge["id"]] for badge in badges]
        self._distinct = list({template.pk: template for template in self._templates}.values())
        self._logos: dict[str, bytes] = {}
        self._designs: list[Design] = [
            design_of(template, event, self._keep(new_logo or _stored_logo(template)))
            for template in self._distinct
        ]
        self._faces: list[Face] = [
            face_of(as_badge(badge), template, self._distinct.index(template))
            for badge, template in zip(badges, self._templates, strict=True)
        ]

    def stock(self, chosen: str | None) -> Stock:
        names = {chosen} if chosen else {template.stock for template in self._distinct}
        if len(names) > 1:
            listed = " and ".join(sorted(names))
            raise BadInput.at("stock", f"These badges' templates use {listed}. Choose one.")
        return STOCKS[names.pop()]

    def pdf(self, stock: Stock, skip: int = 0) -> bytes:
        if skip >= stock.per_sheet:
            most = stock.per_sheet - 1
            raise BadInput.at("skip", f"Must be at most {most}: a sheet has {stock.per_sheet}.")
        has_backs = not stock.is_roll and any(template.duplex for template in self._distinct)
        sheets = [
            [
                (*_corner(stock, position, self._templates[face], back=back), face)
                for position, face in enumerate(on_sheet)
                if face is not None and (not back or self._templates[face].duplex)
            ]
            for on_sheet in batches([None] * skip + [*range(len(self._faces))], stock.per_sheet)
            for back in ((False, True) if has_backs else (False,))
        ]
        return self._draw("pdf", stock, stock.page, sheets, turned=stock.is_roll)

    def preview(self, stock: Stock) -> bytes:
        """The first badge as it is worn, as a PNG."""
        return self._draw("png", stock, stock.face, [[(0, 0, 0)]], turned=False)

    def calibration(self, stock: Stock, template: EventBadgeTemplate) -> bytes:
        sheet = [(*_corner(stock, n, template), None) for n in range(stock.per_sheet)]
        return self._draw("pdf", stock, stock.page, [sheet], turned=stock.is_roll)

    def _draw(
        self,
        kind: Literal["pdf", "png"],
        stock: Stock,
        page: Pair,
        sheets: Sequence[Sequence[Placed]],
        *,
        turned: bool,
    ) -> bytes:
        used = set().union(*map(_in_face, self._faces), *map(_in_design, self._designs))
        job = {
            "title": "Badges" if self._faces else stock.label,
            "page": page,
            "face": stock.face,
            "turned": turned,
            "black_only": stock.is_roll,
            "characters": "".join(sorted(c for c in used if not c.isascii())),
            "designs": self._designs,
            "faces": self._faces,
            "sheets": sheets,
        }
        with scratch_directory() as scratch, storage_errors():
            source, logos, target = (scratch / name for name in ("job", "logos", f"out.{kind}"))
            source.write_bytes(orjson.dumps(job))
            logos.mkdir()
            for name, data in self._logos.items():
                (logos / name).write_bytes(data)
            bench = Workbench(scratch, _TIME_LIMIT_SECONDS, "Print fewer badges at a time.")
            outcome = bench.run(sys.executable, "-P", _TYPESETTER, source, logos, target)
            if outcome.succeeded:
                return target.read_bytes()
        if outcome.output:
            raise self._explained(orjson.loads(outcome.output))
        # Only the kind of error: typst's message can quote a name.
        last_line = outcome.errors.strip().rpartition("\n")[2]
        logger.error("Drawing badges failed: %s", last_line.partition('"')[0][:200])
        raise AetherError("The badges could not be drawn.")

    def _keep(self, logo: Logo | None) -> str | None:
        """Its name in the job's folder. The typesetter turns all but SVG into PNG."""
        if logo is None:
            return None
        name = f"{len(self._logos)}.{'svg' if 'svg' in logo.content_type else 'png'}"
        self._logos[name] = logo.data
        return name

    def _explained(self, refusal: Mapping[str, str]) -> BadInput:
        for template, design in zip(self._distinct, self._designs, strict=True):
            if "logo" in refusal and design["logo"] == refusal["logo"]:
                return _bad_logo(
                    template, "It is damaged, or not the picture that it claims to be."
                )
            if lacking := _in_design(design).intersection(refusal.get("characters", "")):
                return BadInput(f"The header or footer of {template} {_no_font(lacking)}")
        causes = {
            badge["id"]: f"The badge of {as_badge(badge).shown('full_name')} {_no_font(lacking)}"
            for badge, face in zip(self._badges, self._faces, strict=True)
            if (lacking := _in_face(face).intersection(refusal["characters"]))
        }
        named = dict(list(causes.items())[:_MOST_BADGES_NAMED])
        others = f" {len(causes) - 1} more cannot be printed either." * (len(causes) > 1)
        advice = "Change the text, or install a font that has it. Nothing was printed."
        return Unprintable(f"{next(iter(causes.values()))}{others} {advice}", details=named)


def _corner(stock: Stock, position: int, template: EventBadgeTemplate, back: bool = False) -> Pair:
    x, y = stock.corner_of(position, back=back)
    return x + template.offset_x_tenths_mm / 10, y + template.offset_y_tenths_mm / 10


def _stored_logo(template: EventBadgeTemplate) -> Logo | None:
    if (file := template.logo_file) is None:
        return None
    if fault := logo_fault(file):
        raise _bad_logo(template, fault)
    with closing(open_bytes(file.account_id, file.hash_sha256)) as stored, storage_errors():
        return Logo(file.content_type, stored.read(file.size))


def _bad_logo(template: EventBadgeTemplate, cause: str) -> BadInput:
    message = f"The logo of the template {template} cannot be printed. {cause}"
    return BadInput(message, details={"logo_file_id": message})


def _in_face(face: Face) -> set[str]:
    return characters_of(face["name"], face["type"], *face["details"])


def _in_design(design: Design) -> set[str]:
    return characters_of(*design["header"], *design["footer"])


def _no_font(characters: set[str]) -> str:
    named = (f"U+{ord(c):04X} {unicodedata.name(c, '')}".strip() for c in sorted(characters))
    return f"has a character that no font here can print: {', '.join(named)}."
