"""Calls the ffmpeg that imageio-ffmpeg ships, which comes without ffprobe."""

import re
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from aether.errors import BadInput
from hosted_files.media.children import Outcome, Workbench

# ffmpeg goes by content, and a playlist would make it read other files on this machine.
# The audio formats are here so that the refusal can say what the file lacks.
_CONTAINERS = "mov,matroska,avi,asf,flv,mpeg,mpegts,mxf,ogg,aac,flac,mp3,wav"
THREADS = ("-threads", "4")  # each takes memory, and the default grows with the machine

_CONTAINER = re.compile(r"^Input #0, (\w+)", re.MULTILINE)
_DURATION = re.compile(r"^  Duration: (\d+):(\d\d):(\d\d\.\d+)", re.MULTILINE)
_STREAM = re.compile(r"^  Stream #0:\d+\S*: (Video|Audio): (\w+)(.*)", re.MULTILINE)
_SIZE = re.compile(r", (\d+)x(\d+)")
_PHOTO = re.compile(r"^ +major_brand +: (hei[cxms]|mif[123]|avif)", re.MULTILINE)
_INTERLACED = re.compile(r"\b(top|bottom)( coded)? first\b")
_HDR = re.compile(r"\b(smpte2084|arib-std-b67)\b")  # PQ and HLG
_QUARTER_TURN = re.compile(r"rotation of -?(90|270)\.")


class Video(NamedTuple):
    container: str
    duration: float | None  # a browser's recording, for one, does not state it
    codec: str
    is_8_bit_420: bool
    width: int  # as shown, after any rotation
    height: int
    audio_codec: str | None
    is_interlaced: bool = False
    hdr_transfer: str | None = None


def run(bench: Workbench, source: Path, before: list[str], after: list[str]) -> Outcome:
    """`before` holds the options for reading `source`, `after` those for the output."""
    return bench.run(
        *(_program(), "-nostdin", "-hide_banner", "-nostats", "-y", "-filter_threads", "2"),
        *("-protocol_whitelist", "file", "-format_whitelist", _CONTAINERS, *THREADS),
        *(*before, "-i", f"file:{source}", *after),
    )


def _program() -> str:
    from imageio_ffmpeg import get_ffmpeg_exe

    try:
        program = get_ffmpeg_exe()
    except RuntimeError:  # it found none, which the launcher then reports
        return "ffmpeg"
    # The child runs in another directory.
    return str(Path(program).absolute()) if "/" in program else program


def describe(bench: Workbench, source: Path) -> Video:
    report = run(bench, source, [], []).errors
    container = _CONTAINER.search(report)
    if container is None:
        if "not on whitelist" in report:
            raise BadInput("The file is not a video: playlists and images cannot be clipped.")
        raise BadInput("The file is not a video, or it is damaged.")
    if _PHOTO.search(report):  # HEIC and AVIF use the container of MP4
        raise BadInput("The file is not a video: it is a photo.")
    streams = [found for found in _STREAM.findall(report) if "(attached pic)" not in found[2]]
    video = next((stream for stream in streams if stream[0] == "Video"), None)
    if video is None:
        raise BadInput("The file has no video stream.")
    size = _SIZE.search(video[2])
    if size is None:
        raise BadInput("The video is damaged: its picture size cannot be read.")
    width, height = map(int, size.groups())
    if _QUARTER_TURN.search(report):
        width, height = height, width
    time = _DURATION.search(report)
    return Video(
        container=container[1],
        duration=int(time[1]) * 3600 + int(time[2]) * 60 + float(time[3]) if time else None,
        codec=video[1],
        is_8_bit_420=re.search(r", yuvj?420p[(,]", video[2]) is not None,
        width=width,
        height=height,
        audio_codec=next((codec for kind, codec, _ in streams if kind == "Audio"), None),
        is_interlaced=_INTERLACED.search(video[2]) is not None,
        hdr_transfer=hdr[1] if (hdr := _HDR.search(video[2])) else None,
    )


def first_frame_time(bench: Workbench, source: Path) -> float | None:
    """When the first picture that decodes is shown; None if there is none."""
    listing = ["-map", "0:V:0", "-frames:v", "1", "-fps_mode", "passthrough", "-f", "framecrc", "-"]
    output = run(bench, source, ["-loglevel", "error"], listing).output
    unit = re.search(r"^#tb 0: (\d+/\d+)", output, re.MULTILINE)
    frame = re.search(r"^0, +-?\d+, +(-?\d+),", output, re.MULTILINE)
    return float(int(frame[1]) * Fraction(unit[1])) if unit and frame else None
