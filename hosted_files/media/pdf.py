import logging
import sys
from dataclasses import dataclass
from pathlib import Path

from aether.errors import BadInput
from hosted_files.media.children import Workbench

logger = logging.getLogger(__name__)

IMAGE_TYPES = ("webp", "png")

_PROGRAM = Path(__file__).with_name("first_page.py")


@dataclass(frozen=True)
class Convert:
    """A PDF's first page as an image."""

    to_type: str = "webp"

    kind = "convert"
    default_name = "automated_hosted_file_conversion"

    @property
    def extension(self) -> str:
        return self.to_type

    def make(self, source: Path, bench: Workbench) -> Path:
        target = bench.directory / f"page.{self.extension}"
        outcome = bench.run(sys.executable, "-P", _PROGRAM, source, target)
        if outcome.succeeded:
            return target
        if not outcome.output:
            logger.warning("Drawing a PDF crashed: %s", outcome.errors[-500:])
        raise BadInput(outcome.output or "The PDF is damaged, or too complex to draw.")
