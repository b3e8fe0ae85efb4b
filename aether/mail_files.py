from pathlib import Path

from django.core.mail.backends import filebased


class PrivateFileBackend(filebased.EmailBackend):
    """Where mail goes with no mail server. It holds login links, so only its owner reads it."""

    file_path: str

    def _get_filename(self) -> str:
        Path(self.file_path).chmod(0o700)
        name: str = super()._get_filename()  # type: ignore[misc]
        Path(name).touch(mode=0o600)
        return name
