"""File names and content types. They come from users and end up in headers, never in paths."""

import mimetypes
import re
import unicodedata
from functools import cache

UNKNOWN_TYPE = "application/octet-stream"

_MAX_LENGTH = 255
# Control characters, line breaks, lone surrogates and the marks that reverse a text's direction.
_INVISIBLE = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]+")
_EXTENSION = re.compile(r"\.([A-Za-z0-9]{1,20})\Z")
_CONTENT_TYPE = re.compile(r"[a-z0-9][a-z0-9.+_-]{0,60}/[a-z0-9][a-z0-9.+_-]{0,120}")
_RUNS_NO_SCRIPT = re.compile(
    r"image/(avif|bmp|gif|jpeg|png|webp)|(audio|video)/[a-z0-9.-]+|application/pdf|text/plain"
)
_OFFICE = "application/vnd.openxmlformats-officedocument"
_MORE_TYPES = {
    "docx": f"{_OFFICE}.wordprocessingml.document",
    "pptx": f"{_OFFICE}.presentationml.presentation",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
    "m4a": "audio/mp4",
    "m4v": "video/mp4",
    "mkv": "video/x-matroska",
    "ogg": "audio/ogg",
    "ogv": "video/ogg",
    "webp": "image/webp",
}


def safe_filename(name: str | None) -> str:
    """One line with no directory in it, cut to fit with its extension kept."""
    name = unicodedata.normalize("NFC", _INVISIBLE.sub(" ", name or ""))
    name = re.sub(r"[/\\]", "_", name).strip()
    if not name.strip("."):
        return "file"
    if len(name) <= _MAX_LENGTH:
        return name
    ending = found[0] if (found := _EXTENSION.search(name)) else ""
    return name[: _MAX_LENGTH - len(ending)] + ending


def extension_of(filename: str) -> str | None:
    return found[1].lower() if (found := _EXTENSION.search(filename)) else None


def content_type_of(filename: str, declared: str | None = None) -> str:
    """What the sender declared if that says anything, else what the extension suggests."""
    declared = (declared or "").partition(";")[0].strip().lower()
    if declared != UNKNOWN_TYPE and _CONTENT_TYPE.fullmatch(declared):
        return declared
    return _types_by_extension().get(extension_of(filename) or "", UNKNOWN_TYPE)


def may_show_inline(filename: str, content_type: str) -> bool:
    """Only kinds known to be harmless, and only if the name does not suggest another."""
    kinds = {content_type, content_type_of(filename)}
    return content_type != UNKNOWN_TYPE and all(
        _RUNS_NO_SCRIPT.fullmatch(kind) for kind in kinds - {UNKNOWN_TYPE}
    )


@cache
def _types_by_extension() -> dict[str, str]:
    # Python's own table, not the machine's, so that every server gives the same answer.
    built_in = mimetypes.MimeTypes().types_map[True]
    return {extension[1:]: kind for extension, kind in built_in.items()} | _MORE_TYPES
