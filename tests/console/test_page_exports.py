"""Export from the lists that are pages of their own."""

import pytest
from django.urls import reverse

from events.tests.exporting import content_of, csv_rows
from live.webhooks.managing import create_webhook
from tests.console.test_exports import limited
from tests.support.console import Console, admin_url
from tests.support.tenants import platform_api

LISTS = ("webhooks", "recently_deleted", "platform_keys", "lookup_country", "global_time_zone")


def exported(console, name, **filters):
    """By the link on the page."""
    page = console.get(reverse(f"admin:{name}"), filters)
    link = page.context["export_urls"]["csv"]
    assert f'href="{link.replace("&", "&amp;")}"' in page.text
    header, *rows = csv_rows(content_of(console.get(link)))
    return [dict(zip(header, row, strict=True)) for row in rows]


def delete(console, record):
    assert console.post(admin_url(record, "delete", record.pk), {"post": "yes"}).status_code == 302


def test_webhooks_export_without_their_secrets(ours, theirs, settings):
    settings.AETHER_ALLOW_PRIVATE_URLS = True
    for tenant, port in ((ours, 1), (theirs, 2)):
        with tenant.scope():
            create_webhook(tenant.id, f"http://127.0.0.1:{port}/token", ["event"])

    assert exported(Console(ours, theirs), "webhooks") == [
        {"Receiver": "127.0.0.1:1", "Changes to": "Events", "Status": "Running"}
    ]
    [entry] = ours.all("audit_entry", action="export")
    assert entry.changes_json == {
        name: {"before": None, "after": value}
        for name, value in {"list": "Webhooks", "rows": 1, "format": "CSV"}.items()
    }


def test_recently_deleted_exports_every_page_of_what_one_may_see(ours, theirs):
    console = Console(ours)
    delete(Console(theirs), theirs.make("event_location", name="Theirs"))
    delete(console, ours.make("organization", name="Acme"))
    for number in range(26):
        delete(console, ours.make("event_location", name=str(number)))

    rows = exported(console, "recently_deleted", p=2)

    rooms = [f"Room: {number}" for number in reversed(range(26))]
    assert [row["Deleted"] for row in rows] == [*rooms, "Organization: Acme"]
    assert (rows[0]["Deleted by"], rows[0]["Time zone"]) == (console.staff.username, "UTC")
    narrow = limited(ours, "view_organization")
    assert [row["Deleted"] for row in exported(narrow, "recently_deleted")] == [
        "Organization: Acme"
    ]


def test_platform_keys_export_without_accounts_keys(ours):
    key = platform_api()

    [row] = exported(Console(ours, superuser=True), "platform_keys")

    assert (row["Starts with"], row["Status"]) == (key.key.prefix, "Active")
    assert key.headers["x-aether-api-key"] not in str(row)


@pytest.mark.parametrize("name", LISTS)
def test_export_takes_the_pages_rights_and_a_known_format(name, ours):
    url, nobody, boss = reverse(f"admin:{name}"), limited(ours), Console(ours, superuser=True)

    assert nobody.get(url, {"export": "csv"}).status_code == nobody.get(url).status_code
    assert content_of(boss.get(url, {"export": "xlsx"})).startswith(b"PK")
    assert boss.get(url, {"export": "pdf"}).status_code == 400
