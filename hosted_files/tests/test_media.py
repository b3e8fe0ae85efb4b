"""Convert and clip, with every output decoded."""

import sys

import pytest
from imageio_ffmpeg import get_ffmpeg_exe

from aether.errors import BadInput
from hosted_files.media.children import Workbench
from tests.support.api import blamed, data, refusal
from tests.support.media import (
    FILES,
    H264,
    colour_at,
    decode,
    fetch,
    link,
    made_by_ffmpeg,
    password_pdf,
    pdf,
    picture,
    scratch_files,
    stored_names,
    upload,
    video,
)
from tests.support.tenants import everything_stored

pytestmark = pytest.mark.usefixtures("disk")

VP8 = ("-c:v", "libvpx", "-c:a", "libvorbis")
# 00:00:01.5 to 00:00:03 of the test video
MIDDLE = {"start_time": "00:00:01.5", "end_time": "00:00:03"}
MIDDLE_FRAMES = ["lime"] * 5 + ["blue"] * 10


@pytest.fixture
def derive(ours):
    """Uploads a source and calls a route on it. Checks that a refusal leaves nothing behind."""

    def call(route, content, **options):
        source, target = upload(ours.api, content, "source"), link(ours.one("event"))
        before = everything_stored(), stored_names()
        response = ours.api.get(f"{FILES}/{source['id']}/{route}", **{**target, **options})
        if response.status_code >= 400:
            assert (everything_stored(), stored_names()) == before
        assert scratch_files() == []
        return response

    return call


@pytest.fixture
def convert(ours, derive):
    return lambda content: picture(fetch(ours.api, data(derive("convert_file", content))))


@pytest.fixture
def clip(ours, derive):
    def call(content, **options):
        made = fetch(ours.api, data(derive("clip_video", content, **{**MIDDLE, **options})))
        assert made.index(b"moov") < made.index(b"mdat")
        return decode(made)

    return call


@pytest.mark.parametrize(
    ("options", "filename", "kind"),
    [
        ({}, "automated_hosted_file_conversion.webp", "webp"),
        ({"to_type": "png", "filename_no_ext": "../cover\n1"}, ".._cover 1.png", "png"),
    ],
)
def test_first_page_becomes_a_linked_image(ours, derive, options, filename, kind):
    record = data(derive("convert_file", pdf(), **options))
    image = picture(fetch(ours.api, record))

    assert (record["filename"], record["content_type"]) == (filename, f"image/{kind}")
    assert (image.format, image.size) == (kind.upper(), (400, 200))
    assert [colour_at(image, across, 0.5) for across in (0.25, 0.75)] == ["red", "blue"]
    [linked] = data(ours.api.get(f"{FILES}/{record['id']}/links"))
    assert linked["link_to_id"] == ours.one("event").pk


def test_rotated_page_is_turned_once(convert):
    image = convert(pdf(page="/Rotate 90"))

    assert image.size == (200, 400)
    assert [colour_at(image, 0.5, down) for down in (0.25, 0.75)] == ["red", "blue"]


@pytest.mark.parametrize(
    ("page", "size"), [((200_000, 100_000), (2560, 1280)), ((14_400, 2), (2560, 1))]
)
def test_huge_page_is_scaled_to_fit(convert, page, size):
    image = convert(pdf(*page))

    assert image.size == size
    assert colour_at(image, 0.75, 0.5) == "blue"


def test_form_fields_are_drawn(convert):
    field = (
        "<< /Type /Annot /Subtype /Widget /FT /Tx /T (name) /V ( ) /F 4 /Rect [0 0 100 100]"
        " /MK << /BG [0 1 0] >> /DA (/Helv 10 Tf 0 g) >>"
    )
    form = "/AcroForm << /Fields [7 0 R] /NeedAppearances true >>"

    image = convert(pdf(page="/Annots [7 0 R]", catalog=form, more=[field]))

    assert colour_at(image, 0.25, 0.5) == "lime"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (password_pdf(), "needs a password"),
        (pdf()[:150], "damaged"),
        (pdf().replace(b"[3 0 R 4 0 R] /Count 2", b"[           ] /Count 0"), "no pages"),
        (b"plain text", "not a PDF"),
        (b"", "not a PDF"),
    ],
    ids=["password", "cut off", "no pages", "text", "empty"],
)
def test_unusable_pdf_is_refused_with_the_cause(derive, content, cause):
    assert cause in refusal(derive("convert_file", content), 400)


def test_h264_is_copied_and_starts_between_keyframes(ours, derive):
    record = data(derive("clip_video", video(codecs=(*H264, "-profile:v", "baseline")), **MIDDLE))
    made = decode(fetch(ours.api, record))

    assert record["filename"] == "automated_hosted_file_clip_video.mp4"
    assert record["content_type"] == "video/mp4"
    assert "Baseline" in made.report  # encoding would have made it High
    assert (made.codec, made.audio, made.frames) == ("h264", "aac", MIDDLE_FRAMES)
    assert made.duration == pytest.approx(1.5, abs=0.1)


@pytest.mark.parametrize(
    ("source", "options", "size"),
    [
        ({"codecs": (*H264, "-profile:v", "baseline")}, {"reencode": True}, (64, 48)),
        ({"extension": "webm", "codecs": VP8}, {}, (64, 48)),
        ({"extension": "webm", "codecs": VP8, "size": "65x49"}, {}, (64, 48)),
        ({"extension": "webm", "codecs": (*VP8, "-live", "1")}, {}, (64, 48)),
        ({"codecs": ("-pix_fmt", "yuv444p"), "size": "65x49"}, {}, (64, 48)),
        ({"extension": "ts"}, {}, (64, 48)),
        ({"size": "2560x64"}, {"scale_down": True}, (1280, 32)),
        ({"size": "64x1440"}, {"scale_down": True}, (32, 720)),
        ({}, {"scale_down": True, "reencode": True}, (64, 48)),
    ],
    ids=["asked", "vp8", "odd", "no duration", "4:4:4", "no index", "wide", "tall", "small"],
)
def test_clip_is_encoded_when_asked_or_needed(clip, source, options, size):
    made = clip(video(**source), **options)

    assert (made.codec, made.pixel_format, made.audio) == ("h264", "yuv420p", "aac")
    assert "High" in made.report
    assert made.size == size
    # A container may start its picture a moment after its sound.
    assert made.frames[1:-1] in (MIDDLE_FRAMES[1:-1], MIDDLE_FRAMES[:-2], MIDDLE_FRAMES[1:-2])
    assert made.duration == pytest.approx(1.5, abs=0.15)


def test_ffmpeg_is_found_on_the_path_and_its_absence_is_named(derive, tmp_path, monkeypatch):
    content, program = video(), tmp_path / "ffmpeg"
    program.symlink_to(get_ffmpeg_exe())
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("IMAGEIO_FFMPEG_EXE", "ffmpeg")

    assert data(derive("clip_video", content, **MIDDLE))["content_type"] == "video/mp4"
    program.unlink()
    assert "cannot start" in refusal(derive("clip_video", content, **MIDDLE), 503)


def test_only_the_sound_is_encoded_when_only_it_is_unplayable(clip):
    made = clip(video("mkv", (*H264, "-profile:v", "baseline", "-c:a", "pcm_s16le")))

    assert "Baseline" in made.report
    assert (made.audio, made.frames) == ("aac", MIDDLE_FRAMES)


def test_phone_video_keeps_its_rotation_and_loses_its_location(clip, tmp_path):
    (tmp_path / "flat.mp4").write_bytes(video(size="1000x32", sound=False))
    turn = "-display_rotation", "90", "-i", tmp_path / "flat.mp4"
    upright = made_by_ffmpeg("mp4", *turn, "-c", "copy", "-metadata", "location=+48.85+002.35/")

    copied, scaled = clip(upright), clip(upright, scale_down=True)

    assert (copied.size, copied.audio, scaled.size[1]) == ((32, 1000), None, 720)
    assert "location" in decode(upright).report
    assert "location" not in copied.report


def test_end_past_the_end_is_cut_to_it(clip):
    made = clip(video(), start_time="00:00:03", end_time="01:00:00")

    assert made.frames == ["white"] * 10
    assert made.duration == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("source", [{}, {"extension": "webm", "codecs": (*VP8, "-live", "1")}])
def test_start_past_the_end_is_refused_with_or_without_a_duration(derive, source):
    response = derive("clip_video", video(**source), start_time="00:00:09", end_time="00:00:12")

    assert "past the end" in refusal(response, 400)


def test_file_with_no_moving_picture_is_refused(derive):
    def cause(content):
        return refusal(derive("clip_video", content, **MIDDLE), 400)

    sound = "-f", "lavfi", "-i", "sine=d=4"
    cover = "-f", "lavfi", "-i", "color=s=16x16:r=1:d=1", "-map", "0", "-map", "1", "-c:v", "png"

    assert "no video stream" in cause(made_by_ffmpeg("m4a", *sound))
    assert "no video stream" in cause(made_by_ffmpeg("mp3", *sound, *cover))
    assert "not a video" in cause(pdf())
    assert "damaged" in cause(video()[:1000])


def test_playlist_cannot_read_other_files(derive, tmp_path):
    private = tmp_path / "private.ts"
    private.write_bytes(video("ts"))
    hls = f"#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\n{private}\n#EXT-X-ENDLIST\n"
    concat = f"ffconcat version 1.0\nfile '{private}'\n"

    assert "not a video" in refusal(derive("clip_video", hls.encode(), **MIDDLE), 400)
    assert "playlists" in refusal(derive("clip_video", concat.encode(), **MIDDLE), 400)


@pytest.mark.parametrize("background", [False, True])
def test_bad_parameters_are_refused_at_once(derive, background):
    def clipped(**options):
        return blamed(derive("clip_video", b"", **{**MIDDLE, **options}, background=background))

    assert clipped(start_time="00:00:03", end_time="00:00:01") == ["end_time"]
    assert clipped(start_time="00:00:03") == ["end_time"]
    for time in ("", "90", "-0:00:01", "00:61:00", "00:00:01 -i x", "00:00:0١"):
        assert clipped(start_time=time) == ["start_time"]
    assert clipped(link_to_id="") == ["link_to_id"]
    assert blamed(derive("convert_file", b"", to_type="svg", background=background)) == ["to_type"]


def test_head_makes_no_file(ours):
    path = f"{FILES}/{upload(ours.api, pdf())['id']}/convert_file"

    assert ours.api.request("HEAD", path, **link(ours.one("event"))).status_code == 405
    assert len(ours.all("hosted_file")) == 1


def test_child_is_stopped_at_its_limits_and_sees_no_secret(tmp_path, settings, monkeypatch):
    settings.AETHER_MEDIA_MEMORY_MB = 100
    monkeypatch.setenv("AWS_SECRET_ACCESS_KEY", "hush")

    def run(program, seconds=60):
        return Workbench(tmp_path, seconds).run(sys.executable, "-c", program)

    with pytest.raises(BadInput, match="longer than the limit"):
        run("import time; time.sleep(600)", seconds=0.2)
    with pytest.raises(BadInput, match="more memory than the limit of 100 MB"):
        run("bytearray(200 * 2**20)")
    environment = run("import os; print(os.environ)").output
    assert "PATH" in environment
    assert "hush" not in environment


def test_conversion_over_the_memory_limit_is_a_400(derive, settings):
    settings.AETHER_MEDIA_MEMORY_MB = 40

    assert "memory" in refusal(derive("convert_file", pdf(5000, 5000)), 400)


def test_empty_parameter_counts_as_absent(ours):
    path = f"{FILES}/{upload(ours.api, pdf())['id']}/convert_file"

    made = data(ours.api.get(path, to_type="", background="", **link(ours.one("event"))))

    assert (made["extension"], made["status"]) == ("webp", "ready")
