from typing import Any

from aether.management.base import AetherCommand, Result
from aether.openapi import DOCUMENT_PATH
from aether.openapi.document import render_document


class Command(AetherCommand):
    help = "For developers: rewrite the committed OpenAPI document from the code."
    needs_migrated_database = False

    def run(self, **options: Any) -> Result:
        DOCUMENT_PATH.write_text(render_document())
        return {"written": str(DOCUMENT_PATH)}
