"""Brings what the first release stored under today's rules. A migration and the import of an
older archive both run this, so it uses only what `apps` offers and may not change."""

from django.apps.registry import Apps

from aether.tenancy.references import batches


def repair(apps: Apps, *, unscanned_too: bool = False) -> None:
    """A refusal of tracking reaches the badges that it had missed.

    An archive is changed no more than it must be: one badge's refusal passes only to those that
    are leads. The others are refused when they are scanned.
    """
    badges = apps.get_model("events.EventBadge").objects
    registrants = apps.get_model("events.EventPerson").objects
    by_registrant = set(registrants.filter(allow_tracking=False).values_list("pk", flat=True))
    by_badge = set(badges.filter(allow_tracking=False).values_list("event_person", flat=True))
    for ids in batches(by_registrant):
        badges.filter(event_person__in=ids).update(allow_tracking=False)
    for ids in batches(by_badge - by_registrant - {None}):
        missed = badges.filter(event_person__in=ids)
        missed = missed if unscanned_too else missed.filter(leads__isnull=False)
        badges.filter(pk__in=set(missed.values_list("pk", flat=True))).update(allow_tracking=False)
