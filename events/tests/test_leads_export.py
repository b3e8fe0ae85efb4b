import codecs
import io
import json
import re

import pytest
from django.core.management import CommandError
from django.utils import timezone
from hypothesis import given, settings
from hypothesis import strategies as st

from events.leads.formats import XLSX
from events.leads.notes import plain_text
from events.tests.exporting import content_of, csv_rows, export_url, exported, xlsx_rows
from tests.support.api import blamed, data
from tests.support.commands import command

COLUMNS = """event_exhibit_tracking_id created_on updated_on event_exhibit_name
    event_badge_full_name event_badge_email event_badge_professional_title event_badge_affiliations
    event_badge_location event_badge_country external_person_id exhibitor_notes
    priority enable hide""".split()  # noqa: SIM905

PLAIN = [
    "Zoë Çelik 山田",
    "🎉👩🏽‍💻",
    "bell\x07 tab\t\x1b\x0b",
    "a\nb\r\nc\rd",
    ' "quoted", ',
    "#N/A",
]
PLAIN += ["007", "_x0041_", "\ufffe\uffff", "'tis", "<b>&amp;"]
FORMULAS = ["=1+1", "+1 555 0101", "-2", "@SUM(A1)", "\t=1", "\r=1", " =1", "'=1", "＝1"]


@pytest.fixture
def exhibit(ours):
    return ours.change(ours.one("event_exhibit"), leads_api_access=True)


def download(tenant, exhibit, file_type):
    return content_of(tenant.api.get(export_url(exhibit), file_type=file_type))


@pytest.mark.parametrize(
    ("query", "extension", "content_type", "rows_in"),
    [
        ({}, "csv", "text/csv", csv_rows),
        ({"file_type": "xLsX"}, "xlsx", XLSX.content_type, xlsx_rows),
    ],
)
def test_exhibit_without_leads_gives_the_header(
    query, extension, content_type, rows_in, ours, exhibit
):
    ours.make("event_exhibit_tracking", event_exhibit_id=ours.make("event_exhibit").pk)

    response = ours.api.get(export_url(exhibit), **query)

    assert response["Content-Type"] == content_type
    disposition = rf'attachment; filename="leads_export_\d{{8}}_\d{{6}}\.{extension}"'
    assert re.fullmatch(disposition, response["Content-Disposition"])
    assert rows_in(content_of(response)) == [COLUMNS]


def test_row_is_the_lead_as_the_api_shows_it(ours, exhibit):
    badge = ours.make("event_badge", email="a@example.org", affiliations_override="Café Demo")
    lead = ours.make("event_exhibit_tracking", event_badge_id=badge.pk, hide=True, enable=False)
    shown = data(ours.api.get(f"event_exhibit_tracking/{lead.pk}"))
    expected = [shown[name] for name in COLUMNS]

    body = json.loads(content_of(ours.api.get(export_url(exhibit), return_file="False")))

    assert body["data"] == [dict(zip(COLUMNS, expected, strict=True))]
    assert (body["meta"]["data_list_count"], body["meta"]["success"]) == (1, True)
    assert xlsx_rows(download(ours, exhibit, "XLSX"))[1] == expected
    as_text = [*(value or "" for value in expected[:-3]), "false", "false", "true"]
    assert csv_rows(download(ours, exhibit, "csv"))[1] == as_text
    assert "Café Demo" in as_text


def test_awkward_text_reads_back_equal_and_never_runs(ours, exhibit):
    texts = [*PLAIN, *FORMULAS]
    ours.make("event_exhibit_tracking", responses_json={text: text for text in texts})
    content = download(ours, exhibit, "CSV")

    assert content.startswith(codecs.BOM_UTF8)
    guarded = [*PLAIN, *(f"'{text}" for text in FORMULAS)]
    assert [row[15:] for row in csv_rows(content)] == [guarded, guarded]
    assert [row[15:] for row in xlsx_rows(download(ours, exhibit, "XLSX"))] == [texts, texts]
    assert list(exported(ours.api, exhibit)[0].items())[15:] == [(text, text) for text in texts]


@given(
    st.lists(
        st.text(st.characters(codec="utf-8") | st.sampled_from("_x0\r="), min_size=1), min_size=1
    )
)
@settings(max_examples=30)
def test_any_text_survives_a_workbook(texts):
    file = io.BytesIO()

    XLSX.write(file, texts, [texts])

    assert xlsx_rows(file.getvalue()) == [texts, texts]


def test_what_excel_cannot_hold_is_marked_or_kept_as_text(ours, exhibit):
    answers = {"long": "🎉" * 20_000, "serial": 12345678901234567, "score": -2.5}
    ours.make("event_exhibit_tracking", responses_json=answers)

    long, serial, score = xlsx_rows(download(ours, exhibit, "XLSX"))[1][15:]

    assert long.endswith("the CSV export has all of it]")
    assert len(long.encode("utf-16-le")) <= 2 * 32_767
    assert (serial, score) == ("12345678901234567", -2.5)
    assert csv_rows(download(ours, exhibit, "CSV"))[1][15:] == [answers["long"], serial, "-2.5"]


def test_answers_in_every_shape_follow_the_exhibits_own_questions(ours, exhibit):
    questions = [{"code": code, "question": "?"} for code in ("unasked", "size", "priority")]
    ours.change(exhibit, leads_custom_questions_json=questions)
    for responses in (
        {"extra": True, "size": 3, "priority": "high", "response_priority": "taken"},
        {"size": {"response": ["S", "M", 4]}, "extra": {"other": 1}},
        [{"code": "size", "response": "L"}, {"code": "size", "response": "XL"}, "loose"],
    ):
        ours.make("event_exhibit_tracking", responses_json=responses)

    assert [row[12:13] + row[15:] for row in csv_rows(download(ours, exhibit, "CSV"))] == [
        [
            *("priority", "unasked", "size", "response_response_priority", "extra"),
            *("response_priority", "responses_json"),
        ],
        ["false", "", "3", "high", "true", "taken", ""],
        ["false", "", "S; M; 4", "", '{"other":1}', "", ""],
        ["false", "", "L; XL", "", "", "", "loose"],
    ]


@pytest.mark.parametrize(
    ("notes", "text"),
    [
        ("<p>Call <b>soon</b></p>\n<p>R&amp;D<br/>Tuesday</p>", "Call soon\nR&D\nTuesday"),
        ('<ul><li><a href="x?a>b">One</a></li><li>Two</li></ul>', "One\nTwo"),
        ("Hi<script>alert(1)</script><!-- x --><img src=x onerror=y>", "Hi"),
        ("<p>One</p><p><br></p><p>Two</p>", "One\n\nTwo"),
        ("<o:p>Word</o:p> <chip>tag</chip>", "Word tag"),
        ("likes <style> guides, call back", "likes  guides, call back"),
        ("<span hidden>a <video controls><source>b<custom-tag/>", "a b"),
        ('<p title="a<b">x</p>', "x"),
        *((same, same) for same in ("x <!-- y", "<https://example.org/?a=1>", "<table for 4>")),
        ("&lt;b&gt; is bold", "<b> is bold"),
        *((same, same) for same in ("Ada <ada@example.org>\n\n  budget < 5k", "x<b and y>3")),
        ("example.org/?a=1&copy=2", "example.org/?a=1&copy=2"),
    ],
)
def test_notes_lose_their_tags_and_keep_their_text(notes, text):
    assert plain_text(notes) == text


def test_formula_hidden_in_html_is_guarded_too(ours, exhibit):
    ours.make("event_exhibit_tracking", exhibitor_notes="<p>&#61;1+1</p>")

    assert csv_rows(download(ours, exhibit, "CSV"))[1][11] == "'=1+1"


def test_every_lead_comes_once_across_pages_with_equal_times(ours, exhibit):
    badges, now = ours.make_many("event_badge", 1100), timezone.now()
    with ours.scope():
        leads = exhibit.leads.model.objects.bulk_create(
            exhibit.leads.model(event_exhibit=exhibit, event_badge=badge, created_on=now)
            for badge in badges
        )

    found = [row["event_exhibit_tracking_id"] for row in exported(ours.api, exhibit)]

    assert found == sorted(lead.pk for lead in leads)


def test_unknown_file_type_is_refused(ours, exhibit):
    assert blamed(ours.api.get(export_url(exhibit), file_type="pdf")) == ["file_type"]


@pytest.mark.parametrize(("name", "rows_in"), [("a.csv", csv_rows), ("a.XLSX", xlsx_rows)])
def test_command_writes_the_file_without_the_gate(name, rows_in, ours, tmp_path):
    lead = ours.make("event_exhibit_tracking")

    result = command("export_leads", lead.event_exhibit_id, tmp_path / name)

    assert result["leads"] == 1
    assert [row[0] for row in rows_in((tmp_path / name).read_bytes())] == [COLUMNS[0], lead.pk]


def test_command_that_fails_leaves_the_old_file(ours, exhibit, tmp_path):
    ours.make("event_exhibit_tracking", responses_json={str(n): 1 for n in range(16_400)})
    path = tmp_path / "leads.xlsx"
    path.write_text("old")

    for arguments, cause in [
        ((exhibit.pk, path), "16,384 columns"),
        ((exhibit.pk, tmp_path / "leads.txt"), "must end in"),
        ((exhibit.pk, tmp_path / "absent" / "leads.csv"), "no folder"),
        (("unknown", path), "No event_exhibit"),
    ]:
        with pytest.raises(CommandError, match=cause):
            command("export_leads", *arguments)

    assert [(file, file.read_text()) for file in tmp_path.iterdir()] == [(path, "old")]
