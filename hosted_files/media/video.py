import logging
import re
from dataclasses import dataclass
from pathlib import Path

from aether.errors import BadInput
from hosted_files.media import ffmpeg
from hosted_files.media.children import Workbench
from hosted_files.media.ffmpeg import Video

logger = logging.getLogger(__name__)

TIME_FORMAT = "Must be a time as HH:MM:SS, such as 00:01:30 or 00:01:30.5."

_TIME = re.compile(r"([0-9]{1,3}):([0-5]?[0-9]):([0-5]?[0-9](?:\.[0-9]{1,9})?)")
_WIDTH, _HEIGHT = 1280, 720
# What browsers play from an MP4.
_PLAYABLE_VIDEO = ("h264", "vp9", "av1")
_PLAYABLE_AUDIO = ("aac", "mp3")
# These have no index of keyframes, so reading starts early enough to meet one.
_UNINDEXED = ("mpeg", "mpegts")
_RUN_UP_SECONDS = 30
_LATEST_FIRST_FRAME = 0.25


def parse_time(text: str) -> float | None:
    found = _TIME.fullmatch(text.strip())
    return int(found[1]) * 3600 + int(found[2]) * 60 + float(found[3]) if found else None


@dataclass(frozen=True)
class Clip:
    """Part of a video as an MP4. Times are in seconds; an end past the video's is cut to it."""

    start: float
    end: float
    reencode: bool = False
    scale_down: bool = False

    kind = "clip"
    default_name = "automated_hosted_file_clip_video"
    extension = "mp4"

    def __post_init__(self) -> None:
        if self.end <= self.start:
            raise BadInput.at("end_time", "Must be after the start time.")

    def make(self, source: Path, bench: Workbench) -> Path:
        video = ffmpeg.describe(bench, source)
        if video.duration and self.start >= video.duration:
            raise _past_the_end(f"which is {video.duration:g} seconds long")
        target = bench.directory / "clip.mp4"
        if self._may_copy(video):
            audio = "copy" if video.audio_codec in _PLAYABLE_AUDIO else "aac"
            if self._cut(bench, source, video, target, ["-c:v", "copy", "-c:a", audio]):
                shown = ffmpeg.first_frame_time(bench, target)
                if shown is not None and shown <= _LATEST_FIRST_FRAME:
                    return target
        if not self._cut(bench, source, video, target, self._encoding(video)):
            raise BadInput("The video is damaged, or in a format that cannot be decoded.")
        # ffmpeg reports success for a clip with nothing in it.
        if ffmpeg.first_frame_time(bench, target) is None:
            raise _past_the_end("or that part has no picture")
        return target

    def _may_copy(self, video: Video) -> bool:
        too_large = self.scale_down and (video.width > _WIDTH or video.height > _HEIGHT)
        playable = video.codec in _PLAYABLE_VIDEO and video.is_8_bit_420
        needs_filter = video.is_interlaced or video.hdr_transfer
        return playable and not (self.reencode or too_large or needs_filter)

    def _encoding(self, video: Video) -> list[str]:
        filters = ["bwdif=mode=send_frame"] if video.is_interlaced else []  # browsers do not
        filters.append("crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0")  # libx264 needs even sides
        if self.scale_down:
            filters.append(
                f"scale='min(iw,{_WIDTH})':'min(ih,{_HEIGHT})'"
                ":force_original_aspect_ratio=decrease:force_divisible_by=2"
            )
        if video.hdr_transfer:
            filters += _tone_mapping(video.hdr_transfer)
        return [
            *("-vf", ",".join(filters), "-pix_fmt", "yuv420p", "-fps_mode", "vfr"),
            *("-c:v", "libx264", "-preset", "veryfast", "-c:a", "aac", *ffmpeg.THREADS),
        ]

    def _cut(
        self, bench: Workbench, source: Path, video: Video, target: Path, codecs: list[str]
    ) -> bool:
        run_up = min(self.start, _RUN_UP_SECONDS) if video.container in _UNINDEXED else 0
        outcome = ffmpeg.run(
            bench,
            source,
            ["-loglevel", "error", *_seek(self.start - run_up)],
            [
                *(*_seek(run_up), "-t", f"{self.end - self.start:.6f}"),
                *("-map", "0:V:0", "-map", "0:a:0?", *codecs),
                # Metadata can say where and by whom a recording was made.
                *("-map_metadata", "-1", "-map_chapters", "-1"),
                *("-movflags", "+faststart", "-f", "mp4", f"file:{target}"),
            ],
        )
        if not outcome.succeeded:
            logger.warning("ffmpeg failed: %s", " ".join(outcome.errors[-500:].split()))
        return outcome.succeeded


def _tone_mapping(transfer: str) -> list[str]:
    """From HDR to BT.709, by way of linear light."""
    return [
        f"zscale=tin={transfer}:pin=bt2020:min=bt2020nc:t=linear:p=bt2020:npl=100",
        "format=gbrpf32le",
        "zscale=p=bt709",
        "tonemap=mobius:desat=0",
        "zscale=t=bt709:m=bt709:r=tv",
        "format=yuv420p",
        "sidedata=delete",  # or the clip would still name an HDR display
    ]


def _past_the_end(remark: str) -> BadInput:
    cause = f"The start is past the end of the video, {remark}."
    return BadInput(cause, details={"start_time": cause})


def _seek(seconds: float) -> list[str]:
    return ["-ss", f"{seconds:.6f}"] if seconds else []
