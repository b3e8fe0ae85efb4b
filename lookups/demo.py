from aether.demo import DemoAccount
from lookups.models import TimeZone


def load(demo: DemoAccount) -> None:
    if demo.is_main:
        TimeZone.objects.create(
            group="America/Chicago", name_override="Venue time (Chicago)", sort=1
        )
