import io
import math
from collections import Counter

import pytest
from PIL import Image, ImageChops

from events.printing.stocks import STOCKS
from events.tests.printing import one_badge, pages, print_event, squeezed
from tests.support.api import blamed, data, refusal, where
from tests.support.media import upload
from tests.support.tenants import everything_stored

IN, LETTER, A4 = 25.4, (215.9, 279.4), (210, 297)
# The makers' figures: page, badge, columns and rows, left and top, pitch.
SHEETS = {
    "avery_5392": (LETTER, (4 * IN, 3 * IN), (2, 3), (0.25 * IN, IN), (4 * IN, 3 * IN)),
    "avery_5395": (LETTER, (85.725, 59.26), (2, 4), (17.46, 14.81), (3.75 * IN, 2.5 * IN)),
    "avery_l4785": (A4, (80, 50), (2, 5), (18, 13), (95, 55)),
    "durable_1456": (A4, (90, 60), (2, 4), (15, 28.5), (90, 60)),
    "a6": (A4, (105, 148), (2, 2), (0, 0), (105, 148.5)),
    "a7": (A4, (105, 74), (2, 4), (0, 0), (105, 74.25)),
    **{
        name: (size, size, (1, 1), (0, 0), (0, 0))
        for name, size in {
            "single_4x3": (4 * IN, 3 * IN),
            "single_4x6": (4 * IN, 6 * IN),
            "brother_dk1202": (62, 100),
            "dymo_99014": (54, 101),
        }.items()
    },
}


def cell(stock, position):
    _, size, (columns, _), corner, pitch = SHEETS[stock]
    row, column = divmod(position, columns)
    return corner[0] + column * pitch[0], corner[1] + row * pitch[1], *size


def is_inside(point, box):
    return box[0] < point[0] < box[0] + box[2] and box[1] < point[1] < box[1] + box[3]


def make_badges(tenant, count, **values):
    """Made in reverse, so that only sorting puts them in order."""
    names = [f"Family{number:02}" for number in reversed(range(count))]
    made = [tenant.make("event_badge", given_name="Ada", family_name=n, **values) for n in names]
    return made[::-1]


def logo_file(tenant, content=None, name="logo.png"):
    if content is None:
        Image.new("RGB", (300, 100), "#ff00ff").save(buffer := io.BytesIO(), "PNG")
        content = buffer.getvalue()
    return upload(tenant.api, content, name)["id"]


def colors_on(page):
    picture = page.picture().convert("RGB")
    return {color for count, color in picture.getcolors(2**24) if count > 500}


def test_every_stock_is_checked():
    assert SHEETS.keys() == STOCKS.keys()


@pytest.mark.parametrize("stock", SHEETS)
def test_each_badge_lies_on_its_label_and_scans(stock, ours):
    per_sheet = math.prod(SHEETS[stock][2])
    badges = make_badges(ours, per_sheet + 1, badge_type="Speaker")

    first, second = pages(print_event(ours.api, ours.one("event"), stock=stock))

    for page, on_it in ((first, badges[:-1]), (second, badges[-1:])):
        codes = page.codes()
        assert page.size == pytest.approx(SHEETS[stock][0], abs=0.05)
        assert codes.keys() == {badge.scan_code for badge in on_it}
        for position, badge in enumerate(on_it):
            assert is_inside(codes[badge.scan_code], cell(stock, position))
            for text in (badge.full_name, "Speaker", badge.scan_code, ours.one("event").name):
                assert squeezed(text) in page.text_in(*cell(stock, position))


NAMES = [
    "Zoë Şahin-Łukasz Nguyễn",
    "Ελένη Παπαδείγμα",
    "Иван Примеров",
    "محمد عبد المثال",
    "דנה דוגמה",
    "प्रिया उदाहरण",
    "สมชาย ตัวอย่าง",
    "山田 太郎 김예시",
    '#read("x") *a* _b_ $c$ <d> @e \\f `g` // -- ~ [h]',
    'O\'Sample "Q" fi...',
]


def test_scripts_and_markup_print_as_typed(ours):
    for number, name in enumerate(NAMES):
        ours.make("event_badge", family_name=str(number), full_name_override=name)

    printed = pages(print_event(ours.api, ours.one("event"), stock="single_4x3"))

    for name, page in zip(NAMES, printed, strict=True):
        if name[0] < "\u0590":
            assert squeezed(name) in page.text_in()
        else:  # shaping reorders the glyphs, and a PDF reader gives them back as drawn
            assert set(squeezed(name)) <= set(page.text_in())


@pytest.mark.parametrize(
    ("stock", "layout"), [("avery_l4785", "first_name"), ("a6", "classic"), ("a7", "plain")]
)
def test_long_text_shrinks_and_stays_on_its_label(stock, layout, ours):
    words = " ".join(f"Wort{number}" for number in range(70))
    template = ours.make("event_badge_template", layout=layout, footer_left=words[:200])
    texts = {
        "affiliations": words,
        "professional_title": "ไม่มีช่องว่าง" * 12,
        "badge_type": words[:90],
    }
    badge = ours.make(
        "event_badge",
        given_name="W" * 100,
        family_name="M" * 100,
        event_badge_template_id=template.pk,
        **texts,
    )

    [page] = pages(one_badge(ours.api, badge, stock=stock))

    on_label = page.text_in(*cell(stock, 0))
    assert min(Counter(on_label)[letter] for letter in "WM") >= 100
    assert squeezed(words) in on_label
    assert list(page.codes()) == [badge.scan_code]
    picture = page.picture().convert("L")
    left, top, right, bottom = (dots * 25.4 / 203 for dots in ImageChops.invert(picture).getbbox())
    x, y, width, height = cell(stock, 0)
    assert x + 2 < left < right < x + width - 2
    assert y + 2 < top < bottom < y + height - 2


def test_overrides_win(ours):
    fields = ("full_name", "affiliations", "professional_title", "location", "pronouns")
    values = {name: f"old{n}" for n, name in enumerate((*fields, "badge_type"))}
    badge = ours.make("event_badge", **values, **{f"{n}_override": f"new {n}" for n in values})

    [page] = pages(one_badge(ours.api, badge))

    assert all(f"new{name}" in page.text_in() for name in values)
    assert "old" not in page.text_in()


def test_skip_offsets_and_mirrored_backs(ours):
    [badge] = make_badges(ours, 1)
    event = ours.one("event")
    [plain] = pages(print_event(ours.api, event, stock="durable_1456", skip=2))
    ours.make(
        "event_badge_template",
        is_default=True,
        stock="durable_1456",
        duplex=True,
        offset_x_tenths_mm=25,
        offset_y_tenths_mm=-10,
    )

    front, back = pages(print_event(ours.api, event, skip=2))

    x, y = plain.codes()[badge.scan_code]
    assert is_inside((x, y), cell("durable_1456", 2))
    assert front.codes()[badge.scan_code] == pytest.approx((x + 2.5, y - 1), abs=0.3)
    assert back.codes()[badge.scan_code] == pytest.approx((x + 92.5, y - 1), abs=0.3)


def test_template_gives_its_logo_texts_and_colours(ours):
    texts = {"header_row_1": "Top line", "footer_title": "Middle", "footer_right": "Right"}
    template = ours.make(
        "event_badge_template",
        stock="single_4x3",
        logo_file_id=logo_file(ours),
        type_colors_json={"vip": "#00aa55"},
        **texts,
    )
    badge = ours.make("event_badge", badge_type="VIP", event_badge_template_id=template.pk)

    [page] = pages(one_badge(ours.api, badge))

    assert {(255, 0, 255), (0, 170, 85)} <= colors_on(page)
    assert all(squeezed(text) in page.text_in() for text in texts.values())


def test_printing_is_counted_and_audited_unless_told_otherwise(ours):
    chosen, other = make_badges(ours, 2)
    api, event = ours.api, ours.one("event")
    before = everything_stored()
    pages(one_badge(api, chosen))
    pages(print_event(api, event, mark_printed=False))
    assert everything_stored() == before

    pages(print_event(api, event, event_badge_id_li=[chosen.pk]))

    counted = data(api.get(f"event_badge/{chosen.pk}"))
    assert (counted["print_count"], bool(counted["printed_on"])) == (1, True)
    assert (ours.fresh(other).print_count, counted["checked_in_on"]) == (0, None)
    [entry] = ours.all("audit_entry", obj_id=chosen.pk, action="update")
    assert entry.changes_json["print_count"] == {"before": 0, "after": 1}
    assert ours.all("hosted_file") == []


def test_which_badges_are_printed(ours, theirs):
    first, second, disabled = make_badges(ours, 3)
    ours.change(disabled, enable=False)
    elsewhere = ours.make("event", name="Other")
    foreign = [theirs.one("event_badge").pk]
    event, reader = ours.one("event"), ours.key(permissions=["read"])

    def printed(**body):
        return set(pages(print_event(reader, event, mark_printed=False, **body))[0].codes())

    assert printed() == {first.scan_code, second.scan_code}
    assert printed(search={"and": [where("family_name", "gt", "Family00")]}) == {second.scan_code}
    for response in (
        print_event(ours.api, event, event_badge_id_li=[first.pk, *foreign]),
        print_event(ours.api, elsewhere, event_badge_id_li=[first.pk]),
    ):
        assert blamed(response) == ["event_badge_id_li"]
    refusal(print_event(ours.api, theirs.one("event")), 403)
    refusal(one_badge(ours.api, theirs.one("event_badge")), 403)
    assert ours.fresh(first).print_count == 0


def test_bad_request_names_its_cause_and_counts_nothing(ours, monkeypatch):
    badge, other = make_badges(ours, 2)
    ours.change(other, event_badge_template_id=ours.make("event_badge_template", stock="a6").pk)
    api, event, before = ours.api, ours.one("event"), everything_stored()

    for body, cause in [
        ({"stock": "napkin"}, "stock"),
        ({}, "a6 and avery_5392"),
        ({"stock": "a6", "skip": 4}, "at most 3"),
        ({"ids": [badge.pk]}, "ids: Unknown key"),
        ({"event_badge_id_li": []}, "nothing to print"),
        ({"event_badge_id_li": [badge.pk], "search": {}}, "Cannot be combined"),
        ({"search": {"and": [where("colour", "eq", 1)]}}, "colour"),
    ]:
        assert cause in refusal(print_event(api, event, **body), 400)
    monkeypatch.setattr("events.printing.badges.MAX_BADGES", 1)
    assert "At most 1 badges" in refusal(print_event(api, event), 400)
    assert everything_stored() == before


def test_character_that_no_font_has_is_reported_with_its_badge(ours):
    good, bad = make_badges(ours, 2, affiliations="Société")
    ours.change(bad, professional_title="Chef \U00010fff")

    response = print_event(ours.api, ours.one("event"))

    assert f"{bad.full_name} has a character that no font here can print: U+10FFF" in refusal(
        response, 400
    )
    assert blamed(response) == [bad.pk]
    assert ours.fresh(good).print_count == 0


@pytest.mark.parametrize(
    ("content", "name"), [(b"\x89PNG\r\n\x1a\ncut", "logo.png"), (b"<svg", "logo.svg")]
)
def test_damaged_logo_is_named(content, name, ours):
    logo = logo_file(ours, content, name)
    ours.make("event_badge_template", name="Gala", is_default=True, logo_file_id=logo)

    response = one_badge(ours.api, ours.one("event_badge"))

    assert "logo of the template Gala cannot be printed" in refusal(response, 400)


def test_template_refuses_what_cannot_be_printed(ours):
    url = f"event_badge_template/{ours.one('event_badge_template').pk}"
    private = upload(ours.api, b"x", "diary.png", to=ours.one("journal"))["id"]

    for name, value in [
        ("logo_file_id", logo_file(ours, b"text", "notes.txt")),
        ("logo_file_id", private),
        ("stock", "napkin"),
        ("layout", "fancy"),
        ("offset_x_tenths_mm", 301),
        ("type_colors_json", {"Speaker": "red"}),
    ]:
        assert blamed(ours.api.patch(url, {name: value})) == [name]


def test_repeat_under_an_idempotency_key_counts_once_and_keeps_no_pdf(ours):
    [badge] = make_badges(ours, 1)
    api = ours.api.with_headers(idempotency_key="once")

    pages(print_event(api, ours.one("event")))

    assert "was not kept" in refusal(print_event(api, ours.one("event")), 409)
    assert ours.fresh(badge).print_count == 1
