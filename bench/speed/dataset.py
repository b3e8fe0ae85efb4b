"""Ten accounts, each with one event of 20,000 made-up badges. Needs Django set up."""

import random
from dataclasses import dataclass
from itertools import product
from zoneinfo import available_timezones

from django.db import connection, transaction

from aether.db.instances import new_instance
from aether.tenancy.references import batches
from aether.tenancy.scope import account_scope
from events.models import Event, EventBadge, EventExhibit
from lookups.models import TimeZone
from tenants.accounts import create_account
from tenants.keys import issue_key

ACCOUNTS = 10
BADGES = 20_000
EXHIBITS = 5
OVERRIDES = 20

_SYLLABLES = [c + v for c, v in product("bdfghklmnprstvz", "aeiou")]
# Each begins about 270 family names of an event, so every search fills its 100 rows.
PREFIXES = [syllable.title() for syllable in _SYLLABLES]


@dataclass
class Tenant:
    id: str
    key: str
    fqdn: str
    event_id: str
    exhibit_ids: list[str]
    badge_ids: list[str]
    names: list[str]


def load() -> list[Tenant]:
    tenants = [_tenant(number) for number in range(ACCOUNTS)]
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE TABLE event_badge")
    return tenants


def copy_with_fewer_neighbours(tenant: Tenant, database: str) -> None:
    """The same data, but a tenth of every other account's badges."""
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {database}")
        for table in connection.introspection.table_names():
            rows = f"WHERE account_id = '{tenant.id}' OR sort % 10 = 0" * (table == "event_badge")
            cursor.execute(f"CREATE TABLE {database}.`{table}` LIKE `{table}`")
            cursor.execute(f"INSERT INTO {database}.`{table}` SELECT * FROM `{table}` {rows}")
        cursor.execute(f"ANALYZE TABLE {database}.event_badge")


def forget_leads() -> None:
    """So that every server starts its creates on the same tables."""
    with connection.cursor() as cursor:
        cursor.execute("TRUNCATE event_exhibit_tracking")
        cursor.execute("TRUNCATE audit_entry")


@transaction.atomic
def _tenant(number: int) -> Tenant:
    chance, fqdn = random.Random(number), f"summit{number}.example.org"
    account = create_account(f"Account {number}", fqdn=fqdn)
    with account_scope(account.pk):
        _, key = issue_key("Bench", permissions=["write"])
        event = Event.objects.create(name="Summit")
        exhibits = [
            EventExhibit.objects.create(event=event, name=f"Stand {n}") for n in range(EXHIBITS)
        ]
        zones = sorted(name for name in available_timezones() if name.startswith("America/"))
        for position, zone in enumerate(chance.sample(zones, OVERRIDES)):
            TimeZone.objects.create(
                group=zone, name_override=f"Ours {position}", enable=position > 4
            )
        badges = [_badge(event, chance, position) for position in range(BADGES)]
        for batch in batches(badges, 2000):
            EventBadge.objects.bulk_create(batch)
    exhibit_ids, badge_ids = [e.pk for e in exhibits], [badge.pk for badge in badges]
    names = [badge.full_name for badge in chance.sample(badges, 40)]
    return Tenant(account.pk, key, fqdn, event.pk, exhibit_ids, badge_ids, names)


def _badge(event: Event, chance: random.Random, position: int) -> EventBadge:
    given, family, employer = ("".join(chance.choices(_SYLLABLES, k=k)).title() for k in (3, 4, 3))
    email = f"{given}.{family}@example.org".lower()
    return new_instance(
        EventBadge,
        event=event,
        sort=position,
        external_id=email,
        given_name=given,
        family_name=family,
        email=email,
        professional_title=chance.choice(("Engineer", "Director", "Researcher")),
        affiliations=f"{employer} Institute",
        location="Denver, CO",
        country="US",
        badge_type="Attendee",
        badge_type_code="attendee",
        agree_to_tc=True,
        allow_tracking=True,
    )
