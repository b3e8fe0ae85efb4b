"""A slide deck, its thumbnail and a recording, all made on the spot."""

import io
import subprocess

from imageio_ffmpeg import get_ffmpeg_exe
from PIL import Image, ImageDraw

from aether.demo import DemoAccount
from hosted_files.conversions import derive_now
from hosted_files.linking import add_file
from hosted_files.media.pdf import Convert
from hosted_files.models import HostedFile
from hosted_files.storage.contents import storing
from hosted_files.storage.scratch import scratch_directory


def load(demo: DemoAccount) -> None:
    """Leaves the files in `demo.records["files"]`, by purpose."""
    slides = _add(demo, "Welcome slides.pdf", _slides(demo.name))
    files = demo.records["files"] = {"slides": slides}
    if demo.is_main:
        files["thumbnail"] = derive_now(slides, Convert(), None, "Welcome slides")
        files["recording"] = _add(demo, "Test pattern.mp4", _recording())


def _add(demo: DemoAccount, filename: str, data: bytes) -> HostedFile:
    with storing(demo.id, [data]) as content:
        return add_file(filename, content, None)


def _slides(title: str) -> bytes:
    slide = Image.new("RGB", (1280, 720), "#312e81")
    pen = ImageDraw.Draw(slide)
    pen.text((640, 320), "Welcome", anchor="mm", font_size=110)
    pen.text((640, 440), title, anchor="mm", font_size=48)
    document = io.BytesIO()
    slide.save(document, "PDF", resolution=144)
    return document.getvalue()


def _recording() -> bytes:
    with scratch_directory() as scratch:
        path = scratch / "recording.mp4"
        source = "-f", "lavfi", "-i", "testsrc=size=640x360:rate=10:duration=12"
        encoding = "-preset", "ultrafast", "-pix_fmt", "yuv420p", "-g", "20"
        command = get_ffmpeg_exe(), "-nostdin", "-loglevel", "error", *source, *encoding
        subprocess.run([*command, "-movflags", "+faststart", path], check=True)
        return path.read_bytes()
