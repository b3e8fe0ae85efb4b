from typing import Any

from aether.management.base import AetherCommand, Result
from lookups.models import LOOKUP_TYPES
from lookups.seeding import seed


class Command(AetherCommand):
    help = "Refresh the global lookup rows from their sources. Overrides stay as they are."

    def run(self, **options: Any) -> Result:
        result = {}
        with self.progress("Seeding", len(LOOKUP_TYPES), "types") as bar:
            for lu_type, model in LOOKUP_TYPES.items():
                result[lu_type] = seed(model)._asdict()
                bar.update()
        return result

    def describe(self, result: Result) -> str:
        return "\n".join(
            f"{lu_type}: "
            + ", ".join(f"{count:,} {name.replace('_', ' ')}" for name, count in counts.items())
            for lu_type, counts in result.items()
        )
