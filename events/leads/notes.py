"""Turns an exhibitor's notes, which may be HTML or plain text, into plain text."""

import html
import re

import nh3

_BLOCKS = frozenset(
    [
        *("p", "div", "li", "ul", "ol", "dl", "dt", "dd", "tr", "table", "pre", "blockquote"),
        *("h1", "h2", "h3", "h4", "h5", "h6", "hr", "section", "article"),
    ]
)
_HTML_TAGS = nh3.ALLOWED_TAGS | _BLOCKS | {"html", "head", "body", "font", "label", "input", "svg"}
_UNSEEN = re.compile(
    r"<!--.*?(?:-->|\Z)|<!doctype[^<>]*>|<(script|style)\b.*?(?:</\1\s*>|\Z)", re.I | re.S
)
_TAG = re.compile(
    r"""<(/?)([a-z][a-z0-9:-]*+)((?:[\s/](?:"[^"<]*+"|'[^'<]*+'|[^<>])*+)?)>""", re.IGNORECASE
)
_ENTITY = re.compile(r"&#?\w{1,32};")
# Stand for the edge of a block and for <br>. Stored text never holds either.
_EDGE, _BREAK = "\0", "\ud800"


def plain_text(notes: str) -> str:
    """An HTML parser would also swallow "<ada@example.org>" and "a<b", which people do type."""
    text = _TAG.sub(_in_place_of, _UNSEEN.sub("", notes))
    if _EDGE in text:
        blocks = filter(str.strip, text.split(_EDGE))
        text = "\n".join(block.strip("\r\n").removesuffix(_BREAK) for block in blocks)
    text = re.sub(rf"{_BREAK}(\r?\n)?", "\n", text)
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


def _in_place_of(tag: re.Match[str]) -> str:
    closes, name, attributes = tag[1], tag[2].lower(), tag[3].strip("/ \t\n")
    if name == "br":
        return _BREAK
    if name in _BLOCKS:
        return _EDGE
    if name in ("td", "th"):
        return " " if closes else ""
    is_markup = closes or "=" in attributes or (not attributes and name in _HTML_TAGS)
    return "" if is_markup or name == "o:p" or f"</{name}>" in _nearby(tag) else tag[0]


def _nearby(tag: re.Match[str]) -> str:
    return tag.string[tag.end() : tag.end() + 1000].lower()
