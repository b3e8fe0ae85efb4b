"""The API reference. `aether write_openapi` makes openapi.json, which is committed and served."""

from pathlib import Path

DOCUMENT_PATH = Path(__file__).with_name("openapi.json")
