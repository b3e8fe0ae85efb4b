import io

import pytest
import zxingcpp
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from events.tests.printing import pages
from events.tests.test_printing import make_badges
from tests.support.console import Console, change_url, form_errors


@pytest.fixture
def console(ours):
    return Console(ours, superuser=True)


def page_url(tenant, name, *arguments):
    return reverse(f"admin:{name}", args=[tenant.one("event").pk, *arguments])


def logo(content=None):
    if content is None:
        Image.new("RGB", (300, 100), "#ff00ff").save(buffer := io.BytesIO(), "PNG")
        content = buffer.getvalue()
    return SimpleUploadedFile("logo.png", content, "image/png")


def colors_in(response):
    assert response["Content-Type"] == "image/png", response.content
    picture = Image.open(io.BytesIO(response.content)).convert("RGB")
    return {color for _, color in picture.getcolors(2**24)}


def test_large_job_is_printed_in_parts_that_stay_put(ours, console, monkeypatch):
    monkeypatch.setattr("events.admin.printing.PART_SIZE", 2)
    badges, url = make_badges(ours, 3), page_url(ours, "print_badges")

    def print_part(number):
        return console.post(url, {"which": "new", "skip": 0, "mark_printed": "on", "part": number})

    assert "Print Family00 to Family01" in console.get(url).text
    assert set(pages(print_part(0))[0].codes()) == {badge.scan_code for badge in badges[:2]}
    assert set(pages(print_part(1))[0].codes()) == {badges[2].scan_code}
    assert "all printed" in form_errors(print_part(0))["which"]
    assert [ours.fresh(badge).print_count for badge in badges] == [1, 1, 1]


def test_one_type_is_printed_by_what_its_badges_show(ours, console):
    staff, promoted, demoted = make_badges(ours, 3, badge_type="Staff")
    ours.change(promoted, badge_type="Guest", badge_type_override="Staff")
    ours.change(demoted, badge_type_override="Guest")

    sent = console.post(f"{page_url(ours, 'print_badges')}?type=Staff", {"which": "all", "skip": 0})

    assert set(pages(sent)[0].codes()) == {staff.scan_code, promoted.scan_code}
    assert ours.fresh(staff).print_count == 0


def test_unprintable_badge_is_linked(ours, console):
    badge = ours.make("event_badge", given_name="\U00010fff")

    response = console.post(page_url(ours, "print_badges"), {"which": "all", "skip": 0})

    assert "U+10FFF" in form_errors(response)["__all__"]
    assert change_url(badge) in response.text


def test_staff_who_only_read_get_a_picture_without_the_code(ours, theirs, console):
    badge, reader = ours.one("event_badge"), Console(ours, group="Read only")

    picture = reader.get(page_url(ours, "badge_picture", badge.pk))

    [code] = zxingcpp.read_barcodes(Image.open(io.BytesIO(picture.content)))
    assert code.text == "X" * 20
    assert reader.post(page_url(ours, "print_badge", badge.pk)).status_code == 403
    foreign = page_url(ours, "print_badge", theirs.one("event_badge").pk)
    assert console.post(foreign).status_code == 404
    [page] = pages(console.post(page_url(ours, "print_badge", badge.pk)))
    assert (list(page.codes()), ours.fresh(badge).print_count) == ([badge.scan_code], 1)


def test_template_form_takes_a_logo_colours_and_millimetres(ours, console):
    template = ours.one("event_badge_template")
    values = {"type_colors_json.Speaker": "#00aa55", "offset_x_tenths_mm": "-1.5"}

    damaged = console.submit(change_url(template), new_logo=logo(b"not a picture"), **values)
    assert "damaged" in form_errors(damaged)["new_logo"]
    assert ours.all("hosted_file") == []
    assert console.submit(change_url(template), new_logo=logo(), **values).status_code == 302

    saved = ours.fresh(template)
    assert (saved.type_colors_json, saved.offset_x_tenths_mm) == ({"Speaker": "#00aa55"}, -15)
    assert saved.logo_file_id == ours.all("hosted_file")[0].pk
    assert console.open_form(change_url(template))["offset_x_tenths_mm"] == "-1.5"


def test_preview_shows_what_is_typed_and_saves_nothing(ours, console):
    template, url = ours.one("event_badge_template"), page_url(ours, "preview_badge_template")
    form = console.open_form(change_url(template)) | {"template": template.pk}
    typed = {"type_colors_json.Speaker": "#00aa55", "shown_type": "Speaker", "new_logo": logo()}

    assert {(255, 0, 255), (0, 170, 85)} <= colors_in(console.post(url, form | typed))
    assert console.post(url, form | {"stock": "napkin"}).status_code == 400
    assert (ours.fresh(template).type_colors_json, ours.all("hosted_file")) == (None, [])


def test_calibration_page_has_a_frame_for_each_label(ours, console):
    [page] = pages(console.get(page_url(ours, "calibrate_printer"), {"stock": "avery_l4785"}))

    assert page.text_in().count("Printat100%") == 10
    assert console.get(page_url(ours, "calibrate_printer"), {"stock": "x"}).status_code == 404
