from datetime import MAXYEAR, MINYEAR, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from aether.declarations.resources import registry

_EDGE_YEARS = (MINYEAR, MAXYEAR)


class _Zone(ZoneInfo):
    """Years 1 and 9999, which clients send for "never", stay in UTC: an offset would overflow."""

    def fromutc(self, moment: datetime, /) -> datetime:
        return moment if moment.year in _EDGE_YEARS else super().fromutc(moment)

    def utcoffset(self, moment: datetime | None, /) -> timedelta | None:
        return timedelta() if moment and moment.year in _EDGE_YEARS else super().utcoffset(moment)


def account_time_zone() -> ZoneInfo:
    """The zone in which the current account's staff read and type times."""
    name = registry["account_cfg"].model.objects.values_list("time_zone", flat=True).first()
    return zone_named(name or "UTC")


@cache
def zone_names() -> list[str]:
    return sorted(available_timezones())


def zone_named(name: str) -> ZoneInfo:
    return _Zone(name)
