"""The papers and labels that badges are printed on. Lengths are in millimetres."""

from dataclasses import dataclass

_INCH = 25.4
_LETTER = (8.5 * _INCH, 11 * _INCH)
_A4 = (210, 297)

Pair = tuple[float, float]  # across, down


@dataclass(frozen=True)
class Stock:
    label: str
    page: Pair
    badge: Pair
    grid: tuple[int, int] = (1, 1)
    corner: Pair = (0, 0)
    pitch: Pair = (0, 0)
    # A roll for a thermal printer: it prints only black, and the label is worn on its side.
    is_roll: bool = False

    @property
    def per_sheet(self) -> int:
        return self.grid[0] * self.grid[1]

    @property
    def face(self) -> Pair:
        """The badge's size as it is worn."""
        return (self.badge[1], self.badge[0]) if self.is_roll else self.badge

    def corner_of(self, position: int, *, back: bool = False) -> Pair:
        row, column = divmod(position, self.grid[0])
        if back:
            column = self.grid[0] - 1 - column
        return self.corner[0] + column * self.pitch[0], self.corner[1] + row * self.pitch[1]


def _inches(across: float, down: float) -> Pair:
    return across * _INCH, down * _INCH


def _single(label: str, size: Pair, *, is_roll: bool = False) -> Stock:
    return Stock(label, size, size, is_roll=is_roll)


STOCKS = {
    # Published templates put its top at 1 or at 1.125 in. A template's offset corrects either.
    "avery_5392": Stock(
        "Avery 5392: 4 x 3 in, 6 on Letter",
        _LETTER,
        badge=_inches(4, 3),
        grid=(2, 3),
        corner=_inches(0.25, 1),
        pitch=_inches(4, 3),
    ),
    "avery_5395": Stock(
        "Avery 5395: 3⅜ x 2⅓ in, 8 on Letter",
        _LETTER,
        badge=_inches(3.375, 2.333),
        grid=(2, 4),
        corner=_inches(0.6875, 0.583),
        pitch=_inches(3.75, 2.5),
    ),
    "avery_l4785": Stock(
        "Avery L4785: 80 x 50 mm, 10 on A4", _A4, (80, 50), (2, 5), (18, 13), (95, 55)
    ),
    "durable_1456": Stock(
        "Durable 1456: 90 x 60 mm, 8 on A4", _A4, (90, 60), (2, 4), (15, 28.5), (90, 60)
    ),
    "a6": Stock("A6: 105 x 148 mm, 4 on A4", _A4, (105, 148), (2, 2), pitch=(105, 148.5)),
    "a7": Stock("A7: 105 x 74 mm, 8 on A4", _A4, (105, 74), (2, 4), pitch=(105, 74.25)),
    "single_4x3": _single("Badge printer: 4 x 3 in", _inches(4, 3)),
    "single_4x6": _single("Badge printer: 4 x 6 in", _inches(4, 6)),
    "brother_dk1202": _single("Brother DK-1202: 62 x 100 mm", (62, 100), is_roll=True),
    "dymo_99014": _single("Dymo 99014: 54 x 101 mm", (54, 101), is_roll=True),
}
DEFAULT_STOCK = "avery_5392"


def stock_choices() -> list[tuple[str, str]]:
    return [(name, stock.label) for name, stock in STOCKS.items()]
