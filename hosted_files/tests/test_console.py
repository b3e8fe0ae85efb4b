import pytest
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from playwright.sync_api import expect

from hosted_files import jobs
from tests.support.browser import browse  # noqa: F401
from tests.support.console import Console, admin_url, form_errors
from tests.support.media import (
    attachment,
    body,
    decode,
    fetch,
    pdf,
    scratch_files,
    stored_names,
    upload,
    video,
)

pytestmark = pytest.mark.usefixtures("disk")

SCREENS = ("content", "progress", "convert", "clip", "retry")


def screen(record, name):
    return admin_url("hosted_file", name, record["id"])


def send(console, account_id, obj_type="hosted_file", **form):
    content = encode_multipart(BOUNDARY, {"_account": account_id, "file": attachment(), **form})
    return console.put(admin_url(obj_type, "upload"), content, MULTIPART_CONTENT)


def test_staff_upload_seek_and_clip_in_a_browser(browse, serve, ours, disk):  # noqa: F811
    page = browse(serve("--workers", "1", **disk), ours)
    recording = video("webm", ("-c:v", "libvpx"), sound=False)  # every Chromium plays VP8

    page.goto(admin_url("hosted_file"))
    page.get_by_role("link", name="Upload files").first.click()
    chosen = {"name": "<b>talk.webm", "mimeType": "video/webm", "buffer": recording}
    page.locator("#id_file").set_input_files(chosen)
    page.get_by_role("button", name="Upload").click()
    page.get_by_role("link", name="Make a clip").click()
    page.wait_for_url("**/clip/")
    for second, button in ((1, "Start here"), (2, "End here")):
        page.wait_for_function("document.querySelector('video')?.readyState > 0")
        page.evaluate(f"document.querySelector('video').currentTime = {second}")
        page.wait_for_function("!document.querySelector('video').seeking")
        page.get_by_role("button", name=button).click()
    expect(page.locator("#id_end_time")).to_have_value("00:00:02")
    page.get_by_role("button", name="Make clip").click()
    page.get_by_role("link", name="Download").wait_for(timeout=120_000)

    [clip] = ours.all("hosted_file", filename="<b>talk (clip).mp4")
    assert decode(fetch(ours.api, {"id": clip.pk})).frames == ["lime"] * 10


def test_upload_links_files_and_makes_event_files(ours):
    console, post, session = Console(ours), ours.one("post"), ours.one("event_session")
    for_session = {"event": session.event_id, "for_type": "event_session", "for_id": session.pk}

    plain = send(console, ours.id, for_type="post", for_id=post.pk).json()
    send(console, ours.id, "event_file", **for_session, file=[attachment(), attachment()])

    assert f"Post: {post.title}" in console.get(plain["next"]).text
    targets = [link.link_to_id for link in ours.all("hosted_file_link")]
    assert targets == [post.pk, session.pk, session.pk]
    assert [row.filename for row in ours.all("event_file")] == ["notes.txt"] * 2


def test_refused_upload_says_why_and_leaves_nothing(transactional_db, ours, theirs, settings):
    console, session = Console(ours), ours.one("event_session")
    elsewhere = {"event": ours.make("event").pk, "for_type": "event_session", "for_id": session.pk}
    settings.AETHER_MAX_UPLOAD_MB = 1
    refusals = {
        "another account": send(console, theirs.id),
        "Choose the record": send(console, ours.id, for_type="post"),
        "valid choice": send(console, ours.id, for_type="post", for_id=theirs.one("post").pk),
        "Link to (type)": send(console, ours.id, for_type="journal", for_id=ours.one("journal").pk),
        "another event": send(console, ours.id, "event_file", **elsewhere),
        "limit of 1 MB": send(console, ours.id, file=attachment(bytes(2**20 + 1))),
    }

    for cause, response in refusals.items():
        assert cause in response.json().get("detail", ""), cause
    assert (ours.all("hosted_file"), stored_names(), scratch_files()) == ([], [], [])


def test_upload_takes_a_csrf_token(ours):
    console = Console(ours)
    console.handler.enforce_csrf_checks = True

    assert send(console, ours.id).status_code == 403


def test_conversion_shows_its_image_or_its_cause(ours):
    console, event = Console(ours), ours.one("event")
    good, bad = upload(ours.api, pdf(), "a.pdf", event), upload(ours.api, b"text", "b.pdf")

    page = console.get(console.submit(screen(good, "convert")).url)
    refused = console.submit(screen(bad, "convert"))

    [image] = ours.all("hosted_file", filename="a (page 1).webp")
    content = screen({"id": image.pk}, "content")
    assert f'<img class="files-preview" src="{content}"' in page.text
    assert body(console.get(content)).startswith(b"RIFF")
    assert ours.all("hosted_file_link", hosted_file=image)[0].link_to_id == event.pk
    assert form_errors(refused) == {"__all__": "The file is not a PDF."}


def test_failed_clip_shows_its_cause_and_is_retried(ours):
    console, clip = Console(ours), screen(upload(ours.api, b"text", "a.mp4"), "clip")
    assert set(form_errors(console.submit(clip, start_time="1", end_time=""))) == {
        "start_time",
        "end_time",
    }
    page = console.submit(clip, start_time="00:00:01", end_time="00:00:02").url
    record = {"id": ours.all("hosted_file", status="pending")[0].pk}
    assert "Waiting for a worker" in console.get(page).text
    with ours.scope():
        jobs.run(record["id"])

    assert "not a video" in console.get(page).text
    assert console.get(screen(record, "progress"))["HX-Refresh"] == "true"
    assert console.get(screen(record, "retry")).status_code == 405
    assert "Waiting for a worker" in console.post(screen(record, "retry"), follow=True).text


def test_journals_and_other_accounts_files_are_not_there(ours, theirs):
    console = Console(ours, theirs, superuser=True)
    closed = [upload(ours.api, name="diary.pdf", to=ours.one("journal")), upload(theirs.api)]
    ours.make("event_file", hosted_file_id=closed[0]["id"])

    for record in closed:
        assert {console.post(screen(record, name)).status_code for name in SCREENS} == {404}
    for obj_type in ("hosted_file", "hosted_file_link", "event_file"):
        assert "diary" not in console.get(admin_url(obj_type)).text.lower()


def test_read_only_staff_only_look(ours):
    console, record = Console(ours, group="Read only"), upload(ours.api, pdf(), "a.pdf")

    assert body(console.get(screen(record, "content"))) == pdf()
    assert "Make an image" not in console.get(screen(record, "change")).text
    assert send(console, ours.id).status_code == 403
    assert {console.post(screen(record, name)).status_code for name in SCREENS[2:]} == {403}
