from datetime import datetime
from typing import Any

_DATETIME = 12  # the protocol's number for the column type


def parse_times_in_c(connection: Any, **_: Any) -> None:
    """mysqlclient's own parser is Python, and took a fifth of a search's time."""
    if connection.vendor == "mysql":
        connection.connection.converter[_DATETIME] = datetime.fromisoformat
