from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from events import housekeeping
from events.models import PendingImport, PendingImportPart
from events.registrants import pending
from events.tests.importing import LAYOUTS, as_form, imported
from tests.support.api import data
from tests.support.browser import browse  # noqa: F401
from tests.support.console import Console, admin_url, form_errors, form_values

START = reverse("admin:import_registrants")
ZOOM = LAYOUTS["zoom_events"].read_bytes()


@pytest.fixture
def staff(ours):
    return Console(ours, group="Event staff")


def upload(staff, tenant, content):
    response = staff.submit(START, event=tenant.one("event").pk, **as_form(content))
    assert response.status_code == 302, form_errors(response)
    return response.url


def confirm(staff, url, preview, **changes):
    return staff.send(
        url, form_values(preview), confirm=preview.context["form"].fingerprint, **changes
    )


def kept(tenant):
    with tenant.scope():
        return PendingImport.objects.count(), PendingImportPart.objects.count()


def test_preview_shows_what_would_happen_and_confirming_does_it(staff, ours):
    imported(ours, "Email,Job title\njose@example.org,Intern")
    url = upload(
        staff, ours, ZOOM + b"<b>Bea</b>,Demo,<i>broken</i>\n<b>Cy</b>,Demo,cy@example.org"
    )

    preview = staff.get(url)

    assert (
        preview.context["preview"].report.in_words()
        == "3 created, 1 updated, 0 unchanged, 1 skipped"
    )
    [(_, differences)] = preview.context["preview"].updated
    assert ("Professional title", "Intern", "Engineer") in differences
    assert "&lt;i&gt;broken" in preview.text
    assert "&lt;b&gt;Cy" in preview.text
    assert len(ours.all("event_badge")) == 1

    assert confirm(staff, url, preview).status_code == 302
    assert len(ours.all("event_badge")) == 4
    assert ours.all("audit_entry", action="import")[-1].actor == f"staff:{staff.staff.username}"
    assert kept(ours) == (0, 0)
    assert confirm(staff, url, preview).status_code == 404


def test_corrected_mapping_is_previewed_before_it_is_imported(staff, ours):
    content = "Wer;Kontakt;Geheim\nKamiński;a@example.org;x".encode("cp1250")
    url = upload(staff, ours, content)
    corrections = {"column_0": "family_name", "column_1": "email", "column_2": "ignored"}
    unmapped = staff.get(url)
    assert "Choose the column that holds the email" in unmapped.text

    preview = confirm(staff, url, unmapped, encoding="cp1250", **corrections)

    assert (preview.status_code, ours.all("event_badge")) == (200, [])
    assert confirm(staff, url, preview).status_code == 302
    assert [badge.full_name for badge in ours.all("event_badge")] == ["Kamiński"]
    assert ours.all("event_person_profile")[0].data_json is None


def test_choice_that_cannot_work_is_explained(staff, ours):
    url = upload(staff, ours, ZOOM)

    assert "not on the list" in staff.submit(url, column_0="full_name_override").text
    assert "is not UTF-32" in staff.submit(url, encoding="utf-32-le").text


def test_unreadable_file_is_refused_on_the_form(staff, ours, theirs):
    response = staff.submit(START, event=theirs.one("event").pk, **as_form(b"%PDF-1.7"))

    assert form_errors(response).keys() == {"event", "file"}
    assert "PDF" in form_errors(response)["file"]
    assert kept(ours) == kept(theirs) == (0, 0)


def test_file_in_several_parts_comes_back_whole(staff, ours, monkeypatch):
    monkeypatch.setattr(pending, "PART_BYTES", 50)

    preview = staff.get(upload(staff, ours, ZOOM))

    assert kept(ours)[1] > 10
    assert preview.context["preview"].report.counts["created"] == 3


def test_upload_is_its_uploaders_alone_and_stays_in_its_account(ours, theirs):
    staff = Console(ours, theirs)
    url = upload(staff, ours, ZOOM)

    assert Console(ours, superuser=True).get(url).status_code == 404
    staff.switch_to(theirs)
    assert staff.get(url).status_code == 404


def test_read_only_staff_cannot_import(staff, ours):
    url, reader = upload(staff, ours, ZOOM), Console(ours, group="Read only")

    assert START not in reader.get(reverse("admin:index")).text
    for response in (reader.get(START), reader.post(START, as_form(ZOOM)), reader.post(url)):
        assert response.status_code == 403


def test_upload_goes_when_cancelled_expired_or_its_event_is_deleted(staff, ours):
    cancelled, expired, _ = (upload(staff, ours, ZOOM) for _ in range(3))

    staff.submit(cancelled, cancel="")
    with ours.scope():
        old = PendingImport.objects.filter(pk=expired.split("/")[-2])
        old.update(created_on=timezone.now() - timedelta(minutes=61))
    assert staff.get(expired).status_code == 404
    housekeeping.sweep()
    assert kept(ours) == (1, 1)
    assert (
        staff.get(admin_url(ours.one("event"), "delete", ours.one("event").pk)).status_code == 200
    )
    data(ours.api.delete(f"event/{ours.one('event').pk}"))
    assert kept(ours) == (0, 0)


def test_staff_import_a_file_and_export_leads_in_a_browser(browse, serve, ours):  # noqa: F811
    exhibit = ours.one("event_exhibit")
    page = browse(serve(), ours)

    page.goto(START)
    page.locator("input[type=file]").set_input_files(LAYOUTS["zoom_events"])
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("Read Dietary needs as").select_option("Leave out")
    page.get_by_role("button", name="Update preview").click()
    page.get_by_role("button", name="Import", exact=True).click()
    page.get_by_text("3 created").wait_for()

    assert not any("Dietary needs" in p.data_json for p in ours.all("event_person_profile"))

    page.goto(admin_url(exhibit))
    with page.expect_download() as download:
        page.get_by_role("link", name="XLSX").click()
    page.get_by_role("switch", name="Leads API access").click()
    page.get_by_text("Leads API access is on").wait_for()

    assert download.value.suggested_filename.endswith(".xlsx")
    assert ours.fresh(exhibit).leads_api_access is True
