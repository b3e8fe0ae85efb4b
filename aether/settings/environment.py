"""Reads the environment. A bad value stops start-up with one line that names it."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

FLAGS = {"1": True, "true": True, "on": True, "yes": True}
FLAGS |= {"0": False, "false": False, "off": False, "no": False}


class BadSetting(ImproperlyConfigured):
    """The value is never quoted: URLs hold passwords."""

    def __init__(self, name: str, problem: str) -> None:
        super().__init__(f"{name} {problem}.")


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def flag(name: str, *, default: bool = False) -> bool:
    value = text(name, str(default)).lower()
    if value not in FLAGS:
        raise BadSetting(name, "must be on or off")
    return FLAGS[value]


def number(name: str, default: int) -> int:
    value = text(name, str(default))
    if not (value.isascii() and value.isdecimal()) or int(value) < 1:
        raise BadSetting(name, "must be a whole number above zero")
    return int(value)


def words(name: str) -> list[str]:
    return [word.strip() for word in text(name).split(",") if word.strip()]


def _data_directory() -> Path:
    directory = Path(text("AETHER_DATA_DIR", "data")).expanduser().resolve()
    try:
        directory.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise BadSetting("AETHER_DATA_DIR", f"cannot be created: {error.strerror}") from None
    return directory


DATA_DIR = _data_directory()


def keep_private(path: Path) -> None:
    """The data directory may be open to others. A group that can write was let in on purpose."""
    with suppress(OSError):  # absent, or another user's
        mode = path.stat().st_mode
        if mode & (unwanted := 0o007 if mode & 0o020 else 0o077):
            path.chmod(mode & 0o7777 & ~unwanted)


def secret_key() -> str:
    if given := text("AETHER_SECRET_KEY"):
        if len(given) < 32:
            raise BadSetting("AETHER_SECRET_KEY", "must have at least 32 characters")
        if len(set(given)) < 5 or given in (given + given)[1:-1]:  # or one word, repeated
            raise BadSetting("AETHER_SECRET_KEY", "must be random: try `openssl rand -hex 32`")
        return given
    path = DATA_DIR / "secret_key"
    try:
        if not path.exists():
            _write_once(path, secrets.token_urlsafe(48))
        return path.read_text().strip()
    except OSError as error:
        raise BadSetting("AETHER_DATA_DIR", f"cannot hold the secret: {error.strerror}") from None


def _write_once(path: Path, content: str) -> None:
    """Of several processes that start together, one wins and all read its whole file."""
    with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
        draft.write(content)
        draft.flush()
        try:
            path.hardlink_to(draft.name)
        except FileExistsError:
            return
