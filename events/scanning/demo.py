"""The demo's doors: some people are in, most are still to come, and two links are ready."""

import random
from datetime import timedelta

from django.utils import timezone

from aether.demo import DemoAccount
from events.check_in.admitting import check_in
from events.models import Event, EventBadge, EventExhibit
from events.scanning.links import issue_link


def open_doors(demo: DemoAccount, badges: list[EventBadge], chance: random.Random) -> None:
    """Nobody in the first half is in yet, so those badges are the ones to try."""
    event: Event = demo.records["event"]
    now, arrived = timezone.now(), badges[len(badges) // 2 :]
    minutes = sorted((chance.randrange(2, 150) for _ in arrived), reverse=True)
    for badge, ago in zip(chance.sample(arrived, len(arrived)), minutes, strict=True):
        device = chance.choice(("North entrance", "South entrance"))
        check_in(event, badge_id=badge.pk, scanned_on=now - timedelta(minutes=ago), device=device)
    # They do not expire, since every start prints the same ones.
    exhibit = EventExhibit.objects.filter(event=event).earliest("created_on")
    demo.credentials["door_link"] = issue_link(event, "North entrance", None)[1]
    demo.credentials["exhibit_link"] = issue_link(exhibit, exhibit.name, None)[1]
    demo.credentials["scan_code"] = badges[0].scan_code
