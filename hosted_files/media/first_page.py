"""Run as `first_page.py SOURCE TARGET`: draws a PDF's first page into a WebP or PNG file.

A refusal is printed as one sentence. PDFium is not thread-safe and a bad file can crash it,
which is why this is a program of its own.
"""

import sys
from pathlib import Path

import pypdfium2 as pdfium

PIXELS_PER_POINT = 2  # 144 dpi
LONGEST_SIDE = 2560


def draw(source: Path, target: Path) -> str | None:
    with source.open("rb") as file:
        if b"%PDF-" not in file.read(1024):
            return "The file is not a PDF."
    try:
        document = pdfium.PdfDocument(source)
        document.init_forms()  # before the page is fetched, or its fields are not drawn
        page = document[0]
    except pdfium.PdfiumError as error:
        if error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY):
            return "The PDF needs a password."
        return "The PDF is damaged or has no pages."
    # PDFium rounds sizes up, hence the half pixel.
    scale = min(PIXELS_PER_POINT, (LONGEST_SIDE - 0.5) / max(page.get_size()))
    page.render(scale=scale).to_pil().save(target, quality=90)
    return None


if __name__ == "__main__":
    if refusal := draw(Path(sys.argv[1]), Path(sys.argv[2])):
        sys.stdout.write(refusal)
        sys.exit(1)
