"""Makes PDFs and videos, reads back what was made of them, and calls the file routes."""

import io
import re
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import imageio_ffmpeg
from django.conf import settings
from django.core.files.storage import storages
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from tests.support.api import data

FILES = "/v3/action/hosted_file"
EVENT_FILES = "/v3/action/event_file"

COLOURS = {"red": (255, 0, 0), "lime": (0, 255, 0), "blue": (0, 0, 255), "white": (255, 255, 255)}
FRAME_RATE = 10
H264 = ("-c:v", "libx264", "-pix_fmt", "yuv420p", "-g", "100", "-sc_threshold", "0")


def link(record):
    return {"link_to_type": record.obj_type, "link_to_id": record.pk}


def attachment(content=b"some bytes", name="notes.txt", content_type="application/octet-stream"):
    return SimpleUploadedFile(name, content, content_type)


def try_upload(api, content=b"some bytes", name="notes.txt", to=None):
    form = {"file": attachment(content, name), **(link(to) if to else {})}
    return api.upload(f"{FILES}/upload", form)


def upload(api, content=b"some bytes", name="notes.txt", to=None):
    [record] = data(try_upload(api, content, name, to))
    return record


def body(response, status=200):
    content = response.getvalue() if hasattr(response, "getvalue") else response.content
    assert response.status_code == status, content[:500]
    return content


def fetch(api, record):
    return body(api.get(f"{FILES}/{record['id']}/download"))


def stored_names():
    return sorted(storages["default"].names())


def scratch_files():
    return list(Path(settings.AETHER_DATA_DIR, "scratch").glob("*"))


def pdf(width=200, height=100, page="", trailer="", catalog="", more=()):
    """Two pages. The first is red on the left and blue on the right, the second green."""
    half = width / 2
    drawings = [
        f"1 0 0 rg 0 0 {half} {height} re f 0 0 1 rg {half} 0 {half} {height} re f",
        f"0 1 0 rg 0 0 {width} {height} re f",
    ]
    shared = f"/Type /Page /Parent 2 0 R /MediaBox [0 0 {width} {height}]"
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {catalog} >>",
        "<< /Type /Pages /Kids [3 0 R 4 0 R] /Count 2 >>",
        f"<< {shared} /Contents 5 0 R {page} >>",
        f"<< {shared} /Contents 6 0 R >>",
        *(f"<< /Length {len(drawing)} >>\nstream\n{drawing}\nendstream" for drawing in drawings),
        *more,
    ]
    text, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, item in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{item}\nendobj\n"
    count = len(objects) + 1
    ending = f"trailer\n<< /Size {count} /Root 1 0 R {trailer} >>\nstartxref\n{len(text)}\n%%EOF\n"
    return f"{text}xref\n0 {count}\n{table}{ending}".encode()


def password_pdf():
    """Its password check fails for the empty password, as a protected file's does."""
    handler = f"<< /Filter /Standard /V 1 /R 2 /P -4 /O <{'ab' * 32}> /U <{'cd' * 32}> >>"
    return pdf(trailer=f"/Encrypt 7 0 R /ID [<{'01' * 16}> <{'01' * 16}>]", more=[handler])


def colour_name(pixel):
    return min(
        COLOURS, key=lambda name: sum(abs(a - b) for a, b in zip(COLOURS[name], pixel, strict=True))
    )


def picture(content):
    return Image.open(io.BytesIO(content))


def colour_at(image, across, down):
    position = int(image.width * across), int(image.height * down)
    return colour_name(image.convert("RGB").getpixel(position))


def ffmpeg(*arguments):
    command = [imageio_ffmpeg.get_ffmpeg_exe(), "-nostdin", "-hide_banner", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, check=True, timeout=120)


@cache
def made_by_ffmpeg(extension, *arguments):
    with tempfile.TemporaryDirectory() as directory:
        path = Path(directory, f"made.{extension}")
        ffmpeg(*arguments, path)
        return path.read_bytes()


def video(extension="mp4", codecs=H264, size="64x48", sound=True):
    """Four seconds, each in one of COLOURS. With H264, only the first frame is a keyframe."""
    seconds = "".join(f"color={name}:s=16x16:r={FRAME_RATE}:d=1[{name}];" for name in COLOURS)
    labels = "".join(f"[{name}]" for name in COLOURS)
    graph = f"{seconds}{labels}concat=n=4,scale=s={size},setsar=1,fps={FRAME_RATE}[out0]"
    graph += ";sine=d=4[out1]" if sound else ""
    return made_by_ffmpeg(extension, "-f", "lavfi", "-i", graph, *codecs)


class Decoded(NamedTuple):
    codec: str
    pixel_format: str
    size: tuple  # as shown
    duration: float
    audio: str | None
    frames: list  # each one's colour
    report: str


def decode(content):
    with tempfile.NamedTemporaryFile() as file:
        file.write(content)
        file.flush()
        frames = "-an", "-fps_mode", "passthrough", "-pix_fmt", "rgb24", "-f", "rawvideo", "-"
        result = ffmpeg("-i", file.name, *frames)
    report, _, output = result.stderr.decode().partition("Output #0")
    codec, pixel_format = re.search(r"Video: (\w+)[^,]*, (\w+)", report).groups()
    width, height = map(int, re.search(r", (\d+)x(\d+)", output).groups())
    audio = re.search(r"Audio: (\w+)", report)
    starts = range(0, len(result.stdout), width * height * 3)
    return Decoded(
        codec=codec,
        pixel_format=pixel_format,
        size=(width, height),
        duration=float(re.search(r"Duration: 00:00:([\d.]+)", report)[1]),
        audio=audio and audio[1],
        frames=[colour_name(result.stdout[start : start + 3]) for start in starts],
        report=report,
    )
