"""Chooses an event's badges and their templates, prints them, and counts the printing."""

from collections.abc import Iterable, Sequence
from functools import cache

from django.db.models import F
from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from aether.db.conditions import Condition, Is, Path, all_of, equal
from aether.db.transactions import atomic_with_retry
from aether.declarations.columns import Layout, Row
from aether.declarations.resources import registry
from aether.errors import BadInput
from aether.operations import rows
from aether.operations.rows import SortKey
from aether.tenancy.changes import Change, announce
from aether.tenancy.references import batches
from events.models import Event, EventBadge, EventBadgeTemplate, scan_codes
from events.printing.jobs import Job, Logo
from events.printing.stocks import STOCKS

MAX_BADGES = 2_000
ENABLED = equal("enable", True)

_DUMMY_CODE = "X" * scan_codes.LENGTH
_SAMPLE: Row = {
    "id": "sample",
    "given_name": "Alex",
    "full_name": "Alex Example",
    "pronouns": "they/them",
    "affiliations": "Sample University",
    "professional_title": "Programme Manager",
    "scan_code": _DUMMY_CODE,
}


def with_ids(ids: Iterable[str]) -> Condition:
    return Is(Path("id"), "in", list(ids))


def in_print_order(
    event: Event, wanted: Condition, limit: int, offset: int = 0, only: tuple[str, ...] = ()
) -> list[Row]:
    columns = registry["event_badge"].columns
    order = tuple(SortKey(columns[name]) for name in ("family_name", "given_name", "id"))
    condition = all_of(equal("event_id", event.pk), wanted)
    return rows.select(_layout(only), condition, order=order, limit=limit, offset=offset)


def badges_to_print(event: Event, wanted: Condition) -> list[Row]:
    badges = in_print_order(event, wanted, MAX_BADGES + 1)
    if len(badges) > MAX_BADGES:
        raise BadInput(f"At most {MAX_BADGES:,} badges are printed at a time. Choose fewer.")
    return badges


def print_badges(
    event: Event,
    badges: Sequence[Row],
    *,
    stock: str | None = None,
    skip: int = 0,
    mark_printed: bool = True,
) -> bytes:
    """A PDF. It takes a while, so call it outside any transaction."""
    if not badges:
        raise BadInput("No badge matches, so there is nothing to print.")
    job = _job(event, badges)
    pdf = job.pdf(job.stock(stock), skip)
    if mark_printed:
        _count_printing(sorted(badge["id"] for badge in badges))
    return pdf


def preview(event: Event, badge: Row) -> bytes:
    """A PNG of the badge. Its code is a dummy, so that the picture opens no door."""
    job = _job(event, [badge | {"scan_code": _DUMMY_CODE}])
    return job.preview(job.stock(None))


def preview_template(
    event: Event, template: EventBadgeTemplate, badge_type: str, new_logo: Logo | None = None
) -> bytes:
    """A PNG of a made-up badge. The template need not be saved."""
    badge: Row = dict.fromkeys(registry["event_badge"].columns) | _SAMPLE
    job = Job(event, [badge | {"badge_type": badge_type}], {badge["id"]: template}, new_logo)
    return job.preview(job.stock(None))


def calibration_page(event: Event, template: EventBadgeTemplate, stock: str | None = None) -> bytes:
    return Job(event, [], {}).calibration(STOCKS[stock or template.stock], template)


def default_template(event: Event) -> EventBadgeTemplate:
    """The event's own, or a built-in one that is never saved."""
    return EventBadgeTemplate.default_of(event) or EventBadgeTemplate(event=event, name="Standard")


def pdf_response(pdf: bytes, filename: str = "badges.pdf") -> HttpResponse:
    disposition = content_disposition_header(as_attachment=False, filename=filename)
    headers = {"Content-Disposition": disposition, "Cache-Control": "private, no-store"}
    return HttpResponse(pdf, content_type="application/pdf", headers=headers)


@cache
def _layout(names: tuple[str, ...]) -> Layout:
    resource = registry["event_badge"]
    return Layout(EventBadge, [resource.columns[n] for n in names or resource.columns])


def _job(event: Event, badges: Sequence[Row]) -> Job:
    wanted = {badge["event_badge_template_id"] for badge in badges}
    own = event.badge_templates.filter(enable=True).in_bulk(wanted - {None})
    default = None if wanted <= own.keys() else default_template(event)
    chosen = {badge["id"]: own.get(badge["event_badge_template_id"], default) for badge in badges}
    return Job(event, badges, chosen)  # type: ignore[arg-type]


@atomic_with_retry
def _count_printing(ids: Sequence[str]) -> None:
    now = timezone.now()
    for batch in batches(ids):
        badges = EventBadge.objects.filter(pk__in=batch)
        changes = [
            Change(
                "update",
                badge,
                {"print_count": badge.print_count, "printed_on": badge.printed_on},
                {"print_count": badge.print_count + 1, "printed_on": now},
            )
            for badge in badges.select_for_update()
        ]
        badges.update(print_count=F("print_count") + 1, printed_on=now, updated_on=now)
        announce(changes)
