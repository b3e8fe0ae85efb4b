from dataclasses import dataclass, field
from typing import Any


@dataclass
class DemoAccount:
    """Passed to `load` in each app's `demo` module, inside the account's scope.

    An app leaves what the apps above it need in `records`, and what the person who ran the
    command needs in `credentials`.
    """

    id: str
    name: str
    code: str
    is_main: bool
    records: dict[str, Any] = field(default_factory=dict)
    credentials: dict[str, str] = field(default_factory=dict)

    @property
    def fqdn(self) -> str:
        return f"{self.code}.localhost"
