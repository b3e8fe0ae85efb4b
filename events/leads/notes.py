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
_HTML_TAGS = nh3.ALLOWED_TAGS.union(
    _BLOCKS,
    ("html", "head", "body", "title", "meta", "link", "script", "style", "font", "main", "svg"),
    ("form", "label", "input", "button", "select", "option", "textarea", "tfoot", "o:p"),
    ("video", "audio", "source", "track", "picture", "iframe", "embed", "object", "canvas"),
)
# Attributes that come without a value. Other bare words are prose, as in "x<b and y>3".
_BARE_ATTRIBUTES = frozenset(
    [
        *("hidden", "controls", "autoplay", "loop", "muted", "playsinline", "allowfullscreen"),
        *("checked", "disabled", "selected", "readonly", "required", "multiple", "autofocus"),
        *("open", "reversed", "download", "async", "defer", "contenteditable", "itemscope"),
        *("nowrap", "noshade", "compact", "border", "href", "src", "alt", "class", "style"),
    ]
)
# Only when closed. Each search ends at the next opening, so that many of them stay cheap.
_UNSEEN = re.compile(
    r"<!--(?:(?!<!--).)*?-->|<!doctype[^<>]*>|<(script|style)\b(?:(?!<\1\b).)*?</\1\s*>",
    re.IGNORECASE | re.DOTALL,
)
_TAG = re.compile(
    r"<(/?)([a-z][a-z0-9-]*+(?::[a-z0-9]++)?)"
    r"""((?:[\s/](?:=\s*+"[^"]*+"|=\s*+'[^']*+'|[^<>=]++|=){0,200}+)?)>""",
    re.IGNORECASE,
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
    name = tag[2].lower()
    if not _is_markup(tag, name):
        return tag[0]
    if name == "br":
        return _BREAK
    if name in _BLOCKS:
        return _EDGE
    return " " if tag[1] and name in ("td", "th") else ""


def _is_markup(tag: re.Match[str], name: str) -> bool:
    closes, attributes = tag[1], tag[3].lower()
    if closes or "=" in attributes or attributes.strip() == "/":
        return True
    words = [word for word in attributes.rstrip("/").split() if not word.startswith("data-")]
    if name in _HTML_TAGS and _BARE_ATTRIBUTES.issuperset(words):
        return True
    return f"</{name}>" in _nearby(tag)


def _nearby(tag: re.Match[str]) -> str:
    return tag.string[tag.end() : tag.end() + 1000].lower()
