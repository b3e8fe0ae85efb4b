from playwright.sync_api import expect

from tests.support.browser import browse  # noqa: F401
from tests.support.console import change_url


def test_slides_are_uploaded_on_the_talks_page(browse, serve, ours):  # noqa: F811
    talk = ours.make("event_presentation")
    page = browse(serve(), ours)
    page.goto(change_url(talk))

    slides = {"name": "Café.txt", "mimeType": "text/plain", "buffer": b"Slides"}
    page.get_by_label("Add slides").set_input_files(slides)
    page.get_by_role("button", name="Upload").click()

    expect(page.get_by_role("link", name="Café.txt")).to_be_visible(timeout=30_000)
    assert page.url.endswith(change_url(talk))
    [file] = ours.all("event_file")
    assert (file.for_id, file.file_purpose) == (talk.pk, "slides")
