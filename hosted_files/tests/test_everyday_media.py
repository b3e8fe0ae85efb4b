"""What camcorders, phones and text editors make."""

import shutil
import subprocess
from pathlib import Path

import pytest

from hosted_files.tests.test_media import clip, convert, derive  # noqa: F401
from tests.support.api import data, refusal
from tests.support.media import FILES, fetch, ffmpeg, made_by_ffmpeg, pdf, upload, video

pytestmark = pytest.mark.usefixtures("disk")

START = {"start_time": "00:00:00", "end_time": "00:00:01"}


def has_japanese_font():
    program = shutil.which("fc-list")
    return bool(program and subprocess.check_output([program, ":lang=ja"]))


def test_japanese_in_a_font_that_is_not_embedded_is_drawn(convert):  # noqa: F811
    if not has_japanese_font():
        pytest.skip("needs a Japanese font, such as fonts-noto-cjk")
    font = (
        "<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /UniJIS-UCS2-H"
        " /DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3"
        " /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >>] >>"
    )
    text = f"BT /F 80 Tf 20 20 Td <{'一川'.encode('utf-16-be').hex()}> Tj ET"
    stream = f"<< /Length {len(text)} >>\nstream\n{text}\nendstream"
    content = pdf(page="/Resources << /Font << /F 7 0 R >> >>", more=[font, stream])

    image = convert(content.replace(b"/Contents 5 0 R", b"/Contents 8 0 R"))

    # One flat stroke, then three upright ones: neither a gap nor a box for a missing letter.
    ink = image.convert("L").point(lambda grey: grey < 128)
    flat, upright = (ink.crop((left, 0, left + 160, 200)).getbbox() for left in (40, 200))
    assert flat[3] - flat[1] < 40 < 100 < upright[3] - upright[1]


def test_docker_image_installs_a_japanese_font():
    assert "fonts-noto-cjk" in (Path(__file__).parents[2] / "Dockerfile").read_text()


def test_interlaced_video_is_deinterlaced(ours, derive, tmp_path):  # noqa: F811
    def combing(content):
        """How far the lines of a picture differ from their neighbours."""
        (tmp_path / "video").write_bytes(content)
        grey = "-vf", "select=eq(n\\,5)", "-frames:v", "1", "-pix_fmt", "gray", "-f", "rawvideo"
        pixels = ffmpeg("-i", tmp_path / "video", *grey, "-").stdout
        return sum(abs(a - b) for a, b in zip(pixels, pixels[64:], strict=False))

    moving_bar = "color=s=64x48:r=50:d=1,geq='255*lt(mod(X+8*N,64),16)':128:128,interlace"
    source = made_by_ffmpeg("mp4", "-f", "lavfi", "-i", moving_bar, "-flags", "+ildct+ilme")

    made = fetch(ours.api, data(derive("clip_video", source, **START)))

    assert combing(made) < combing(source) / 10


@pytest.mark.parametrize("transfer", ["smpte2084", "arib-std-b67"])
def test_hdr_video_is_tone_mapped(transfer, clip):  # noqa: F811
    to_hdr = f"zscale=tin=bt709:pin=bt709:min=bt470bg:t={transfer}:p=bt2020:m=bt2020nc:npl=100"
    red = f"color=red:s=64x48:r=5:d=1,format=yuv420p,{to_hdr},format=yuv420p10le"

    made = clip(made_by_ffmpeg("mov", "-f", "lavfi", "-i", red, "-c:v", "libx264"), **START)

    assert "yuv420p(tv, bt709" in made.report
    assert made.frames == ["red"] * 5


def test_photo_is_not_a_video(derive):  # noqa: F811
    tile = "-f", "lavfi", "-i", "color=s=64x48", "-frames:v", "1"
    photo = made_by_ffmpeg("mp4", *tile, "-brand", "heic")

    assert "not a video" in refusal(derive("clip_video", photo, **START), 400)


def test_wmv_that_is_cut_short_is_the_senders_fault(derive):  # noqa: F811
    whole = video("wmv", ("-c:v", "wmv2", "-c:a", "wmav2"))
    # Cut at the description of its sound, it makes ffmpeg exit as it does when stopped.
    sound = whole.index(bytes.fromhex("409e69f84d5bcf11a8fd00805f5c442b"))

    assert "damaged" in refusal(derive("clip_video", whole[: sound - 1], **START), 400)


@pytest.mark.parametrize(
    ("content", "content_type"),
    [
        ("José".encode(), "text/plain; charset=utf-8"),
        (b"x" * 65_535 + "é".encode(), "text/plain; charset=utf-8"),
        ("José Example".encode("cp1252"), "text/plain"),
    ],
    ids=["utf-8", "utf-8 after a long start", "windows"],
)
def test_text_in_utf8_is_sent_with_its_charset(content, content_type, ours):
    response = ours.api.get(f"{FILES}/{upload(ours.api, content)['id']}/download")

    assert (response["Content-Type"], response.getvalue()) == (content_type, content)
