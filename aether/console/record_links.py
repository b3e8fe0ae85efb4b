"""Links on a record's form that an app on a higher floor adds."""

from collections.abc import Callable
from typing import TypeVar

from aether.console.frames import Link
from aether.console.requests import ConsoleRequest
from aether.tenancy.models import TenantModel

Maker = Callable[[ConsoleRequest, TenantModel], Link | None]
M = TypeVar("M", bound=Maker)

_makers: list[Maker] = []


def record_link(maker: M) -> M:
    _makers.append(maker)
    return maker


def record_links(request: ConsoleRequest, record: TenantModel) -> list[Link]:
    return [link for maker in _makers if (link := maker(request, record))]
