"""The story of docs/staff/first-event.md, from no account to next year's event.

The account is in Berlin, the event in Chicago and the browser in Tokyo. Chicago's clocks go forward
on the second day. With SCREENSHOTS=docs/images, this takes that page's pictures.
"""

import io
import os
import re
from datetime import UTC, datetime
from itertools import product
from pathlib import Path

from openpyxl import load_workbook
from PIL import Image
from playwright.sync_api import expect

from aether.tenancy.scope import unscoped
from events import models
from events.tests.importing import as_csv
from tests.support.browser import browse  # noqa: F401

GIVEN = "Ana Björn Chen Dalia Emeka Farah Goran Hana Iris José Kofi Lena Mateo Noor Oskar"
FAMILY = (
    "Abara Brandt Castillo Dubois Eze Fischer García Haddad Ito Jansen "
    "Kowalski Lindqvist Moreau Novák Okafor Petrov Quinn Rossi Smiht Tanaka"
)
TICKETS = ("Attendee", "Attendee", "Attendee", "Student", "Speaker", "Attendee", "Sponsor")
REGISTRANTS = [
    ["First name", "Last name", "Email", "Company", "Ticket type", "Dietary needs"],
    *(
        [given, family, f"guest{n}@example.org", f"Example Works {n % 9}", TICKETS[n % 7], "Vegan"]
        for n, (given, family) in enumerate(product(GIVEN.split(), FAMILY.split()))
    ),
]
PROGRAMME = [
    ["Session", "Room", "Date", "Start", "End", "Title", "Speaker", "Email"],
    *(
        [
            f"{topic}, day {day}",
            room,
            f"{12 + day} March 2027",
            "9:00 AM",
            "10:30 AM",
            title,
            speaker,
            email,
        ]
        for day in (1, 2, 3)
        for topic, room, title, speaker, email in (
            ("Water", "Main hall", f"Clear lakes {day}", "Ana Ito", "ito@example.org"),
            ("Shores", "Room 2", f"Living reeds {day}", "Kofi Eze", "eze@example.org"),
        )
    ),
]
SEND_FORM = """async button => {
    const body = new URLSearchParams(new FormData(button.form, button));
    const answer = await fetch(button.form.action, {method: "POST", body});
    return (await answer.text()).slice(0, 500);
}"""
RAW = re.compile(r'\b(?=[A-Za-z]*\d)[0-9A-Za-z]{20}\b|[{\[]\s*"|JSON|server time')


class Organizer:
    """Moves only by what the page shows, and reads each page on the way."""

    def __init__(self, page):
        self.page, self.raw = page, []
        page.set_default_timeout(60_000)
        zone = {"timezoneId": "Asia/Tokyo"}
        page.context.new_cdp_session(page).send("Emulation.setTimezoneOverride", zone)

    def go(self, *names):
        for name in names:
            self._leave_by(self.page.get_by_role("link", name=name, exact=True).first)

    def press(self, name):
        self._leave_by(self.page.get_by_role("button", name=name, exact=True).first)

    def fill(self, values):
        for label, value in values.items():
            self.page.get_by_label(re.compile(rf"^\s*{label}\W*$")).first.fill(value)

    def pick(self, label, text):
        # By its class too: until the picker has replaced it, the plain select has that role.
        picker = self.page.locator(".select2-selection")
        self.page.get_by_role("combobox", name=label).and_(picker).last.click()
        self.page.keyboard.type(text)
        self.page.locator(".select2-results__option--highlighted", has_text=text).click()

    def upload(self, name, rows):
        file = {"name": name, "mimeType": "text/csv", "buffer": as_csv(rows)}
        self.page.locator("input[type=file]").set_input_files(file)
        self.press("Preview")

    def find(self, text):
        self.page.get_by_label("Search this list").fill(text)
        self.press("Search")

    def gets_a_pdf_from(self, name):
        """Sends the button's form without opening the browser's PDF viewer."""
        button = self.page.get_by_role("button", name=name, exact=True).first
        assert button.evaluate(SEND_FORM).startswith("%PDF")

    def sees(self, text):
        expect(self.page.locator("#main")).to_contain_text(text, timeout=60_000)

    def photograph(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            self.page.wait_for_load_state("networkidle")
            picture = Image.open(io.BytesIO(self.page.screenshot())).convert("RGB")
            picture.quantize(64).save(Path(folder, f"first-event-{name}.png"), optimize=True)

    def _leave_by(self, control):
        with self.page.expect_navigation():
            control.click()
        text = self.page.locator("body").inner_text()
        self.raw += [f"{found} on {self.page.url}" for found in RAW.findall(text)]


def stored(model, **filters):
    with unscoped("the story makes its own account"):
        return list(model.objects.filter(**filters).order_by("created_on"))


def set_up_the_event(staff):
    staff.go("Add the first one.")
    staff.fill({"Name": "Lakes Society"})
    staff.pick("Time zone", "Europe/Berlin")
    staff.press("Save")
    staff.go("Events", "Add event")
    staff.fill({"Name": "Lakes Conference 2027", "Starts, date": "2027-03-13"})
    staff.fill({"Starts, time": "9:00 AM", "Ends, date": "2027-03-15", "Ends, time": "5 pm"})
    staff.fill({"Street": "1 Example Pier", "City": "Chicago", "Email": "desk@example.org"})
    staff.pick("Time zone", "America/Chicago")
    staff.press("Save")
    staff.sees("Sat 13 Mar 2027 to Mon 15 Mar 2027")
    staff.photograph("checklist")

    (event,) = stored(models.Event)
    assert event.start_datetime == datetime(2027, 3, 13, 15, tzinfo=UTC)
    assert event.end_datetime == datetime(2027, 3, 15, 22, tzinfo=UTC)
    assert event.location_address_json == {"line_1": "1 Example Pier", "city": "Chicago"}
    assert staff.page.evaluate("new Date().getTimezoneOffset()") == -9 * 60


def import_attendees(staff):
    staff.go("Attendees", "Import")
    staff.upload("registrants.csv", REGISTRANTS)
    staff.press("Import")
    assert len(stored(models.EventBadge)) == 300


def import_the_programme(staff):
    staff.go("Programme", "Import")
    staff.upload("programme.csv", PROGRAMME)
    staff.press("Import")
    staff.sees("Sunday 14 March 2027")
    expect(staff.page.locator(".programme-grid tbody th").first).to_have_text("09:00")
    staff.photograph("programme")

    starts = {(s.start_datetime.day, s.start_datetime.hour) for s in stored(models.EventSession)}
    assert starts == {(13, 15), (14, 14), (15, 14)}
    staff.go("Attendees")


def fix_a_name(staff):
    staff.find("ana smiht")
    staff.go("Ana Smiht")
    staff.fill({"Family name": "Smith"})
    staff.press("Save")
    expect(staff.page.get_by_label("Dietary needs")).to_have_value("Vegan")
    staff.page.wait_for_function("document.querySelector('aside img').naturalWidth > 0")
    staff.photograph("attendee")

    import_attendees(staff)
    assert [str(b) for b in stored(models.EventBadge, given_name="Ana")].count("Ana Smith") == 1


def print_badges(staff):
    staff.go("Badges")
    staff.gets_a_pdf_from("Print")
    assert len(stored(models.EventBadge, print_count=1)) == 300


def watch_arrivals(staff):
    staff.go("Attendees", "Walk-in")
    staff.fill({"Given name": "Zoë", "Family name": "Müller", "Type": "Student"})
    staff.press("Register and check in")
    staff.gets_a_pdf_from("Print badge")
    staff.go("Attendees")
    staff.find("ana smith")
    staff.go("Ana Smith")
    staff.press("Check in")
    staff.go("Check-in")
    staff.sees("2 inside, of 301")
    staff.go("Overview")
    for figure in "Registered 301", "Badges printed 301", "Arrived 2":
        staff.sees(figure)
    staff.photograph("dashboard")


def export_to_excel(staff):
    staff.go("Attendees")
    staff.page.locator("summary", has_text="Export").click()
    with staff.page.expect_download() as download:
        staff.page.get_by_role("link", name="Excel (XLSX)").click()

    header, *rows = load_workbook(io.BytesIO(download.value.path().read_bytes())).active.values
    assert (len(rows), "Answer: Dietary needs" in header) == (301, True)
    assert {"Smith", "Müller"} <= {row[header.index("Family name")] for row in rows}


def undo_a_mistake(staff):
    (badge,) = stored(models.EventBadge, family_name="Müller")
    staff.go("Zoë Müller", "Delete attendee")
    staff.press("Yes, delete")
    assert stored(models.EventBadge, pk=badge.pk) == []

    staff.go("Recently deleted")
    staff.press("Restore")

    (restored,) = stored(models.EventBadge, pk=badge.pk)
    assert (restored.scan_code, restored.checked_in_on) == (badge.scan_code, badge.checked_in_on)


def copy_for_next_year(staff):
    staff.go("Settings", "Copy for next year")
    staff.fill({"Name of the new event": "Lakes Conference 2028", "First day": "2028-03-18"})
    staff.page.get_by_label("Copy the programme").check()
    staff.press("Copy event")
    staff.sees("Sat 18 Mar 2028 to Mon 20 Mar 2028")

    _, event = stored(models.Event)
    # That year the clocks have gone forward before the first day.
    assert {s.start_datetime.hour for s in stored(models.EventSession, event=event)} == {14}
    assert stored(models.EventPerson, event=event) == []


def test_an_organizer_runs_their_first_event(browse, serve):  # noqa: F811
    staff = Organizer(browse(serve(), superuser=True))

    set_up_the_event(staff)
    import_attendees(staff)
    import_the_programme(staff)
    fix_a_name(staff)
    print_badges(staff)
    watch_arrivals(staff)
    export_to_excel(staff)
    undo_a_mistake(staff)
    copy_for_next_year(staff)

    assert not staff.raw, "\n".join(staff.raw)
