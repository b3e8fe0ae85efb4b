"""Reads a PDF of badges as a printer and a scanner would."""

import pypdfium2 as pdfium
import zxingcpp

MM = 72 / 25.4  # points
DPI = 203  # a thermal printer's


class Page:
    def __init__(self, page):
        self._page, self._text = page, page.get_textpage()
        self.size = tuple(length / MM for length in page.get_size())

    def text_in(self, left=0, top=0, width=1000, height=1000):
        """Without white space, which wrapping moves."""
        upper = (self.size[1] - top) * MM
        box = left * MM, upper - height * MM, (left + width) * MM, upper
        return squeezed(self._text.get_text_bounded(*box))

    def picture(self):
        return self._page.render(scale=DPI / 72).to_pil()

    def codes(self):
        """Each QR's centre in millimetres, by its text, from a one-bit picture."""
        dots = self.picture().convert("L").point(lambda grey: 255 * (grey > 128))
        found = zxingcpp.read_barcodes(dots, formats=zxingcpp.BarcodeFormat.QRCode)
        corners = {
            code.text: (code.position.top_left, code.position.bottom_right) for code in found
        }
        scale = 25.4 / DPI / 2
        return {
            text: ((a.x + b.x) * scale, (a.y + b.y) * scale) for text, (a, b) in corners.items()
        }


def squeezed(text):
    return "".join(text.split()).replace("\ufffe", "-").replace("\x02", "-")


def pages(response):
    assert (response.status_code, response["Content-Type"]) == (200, "application/pdf"), (
        response.content
    )
    return [Page(page) for page in pdfium.PdfDocument(response.content)]


def print_event(api, event, **body):
    return api.post(f"/v3/action/event/{event.pk}/print_badges", body)


def one_badge(api, badge, **query):
    return api.get(f"/v3/action/event_badge/{badge.pk}/pdf", **query)
