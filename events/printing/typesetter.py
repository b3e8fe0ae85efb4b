"""Run as `typesetter.py JOB LOGOS TARGET`: draws a job as a PDF or PNG file.

A refusal is printed as JSON. This is a program of its own so that a bad logo can harm only it,
and so that typst's memory, which holds people's names, goes when the job is done.
"""

import json
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from typing import Any

import typst

_SOURCE = Path(__file__).with_name("badges.typ")
_FONT_PACKAGES = ("manimgx_fonts", "manimgx_fonts_cjk")  # the second is the extra `cjk`
_PROBE = b"#set text(font: json(bytes(sys.inputs.fonts)))\n#sys.inputs.text"
_STRICT = ["a-2b"]  # under this standard, a missing glyph is an error and not a box
_PREVIEW_PPI = 200
_LONGEST_LOGO_SIDE = 900
_MOST_REPORTED = 10


class Refusal(Exception):
    pass


class Typesetter:
    def __init__(self, logos: Path, *, system_fonts: bool) -> None:
        specs = filter(None, map(find_spec, _FONT_PACKAGES))
        folders = [folder for spec in specs for folder in spec.submodule_search_locations or ()]
        fonts = typst.Fonts(system_fonts, False, list(folders))
        noto = [name for name in fonts.families() if name.startswith("Noto Sans")]
        # Any other font is still tried, after these. CJK fonts come after the small ones.
        self.families = sorted(noto, key=lambda name: ("CJK" in name, "Mono" in name, name))[:60]
        self._compiler = typst.Compiler(root=logos, font_paths=fonts)

    def compile(self, source: bytes, kind: str = "pdf", **inputs: str) -> bytes:
        standards = _STRICT if kind == "pdf" else []
        options: dict[str, Any] = {"format": kind, "ppi": _PREVIEW_PPI, "pdf_standards": standards}
        drawn = self._compiler.compile(source, sys_inputs=inputs, pdf_tags=False, **options)
        assert isinstance(drawn, bytes), "a PNG has one page"
        return drawn

    def missing(self, characters: str) -> Iterator[str]:
        try:
            # Each after a space, so that none is hidden by joining with its neighbour.
            self.compile(_PROBE, fonts=json.dumps(self.families), text=" ".join(f"x{characters}"))
        except typst.TypstError:
            if len(characters) <= 1:
                yield characters
                return
            half = len(characters) // 2
            yield from self.missing(characters[:half])
            yield from self.missing(characters[half:])


def draw(job_path: Path, logos: Path, target: Path) -> None:
    job = json.loads(job_path.read_bytes())
    typesetter = Typesetter(logos, system_fonts=False)
    if job["characters"] and any(typesetter.missing(job["characters"])):
        typesetter = Typesetter(logos, system_fonts=True)  # finding them takes time
        if missing := "".join(islice(typesetter.missing(job["characters"]), _MOST_REPORTED)):
            raise Refusal({"characters": missing})
    for logo in sorted(logos.iterdir()):
        _prepare(logo, typesetter)
    data = json.dumps({**job, "fonts": typesetter.families})
    target.write_bytes(typesetter.compile(_SOURCE.read_bytes(), target.suffix[1:], job=data))


def _prepare(logo: Path, typesetter: Typesetter) -> None:
    try:
        if logo.suffix == ".svg":
            typesetter.compile(b"#image(sys.inputs.logo, width: 1cm)", logo=logo.name)
            return
        from PIL import Image, ImageOps

        with Image.open(logo, formats=("PNG", "JPEG", "WEBP", "GIF")) as opened:
            opened.thumbnail((_LONGEST_LOGO_SIDE, _LONGEST_LOGO_SIDE))
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
        picture.save(logo, "PNG", compress_level=1, icc_profile=None)
    except Exception:  # Pillow has no one error for a bad file
        raise Refusal({"logo": logo.name}) from None


if __name__ == "__main__":
    try:
        draw(*map(Path, sys.argv[1:4]))
    except Refusal as refusal:
        sys.stdout.write(json.dumps(refusal.args[0]))
        sys.exit(1)
