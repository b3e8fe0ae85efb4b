from typing import Any

from django.db import migrations

from content import repairs


def repair(apps: Any, _: Any) -> None:
    repairs.mark_takedowns(apps)
    repairs.conceal_anonymous_authors(apps)


class Migration(migrations.Migration):
    dependencies = [
        ("content", "0003_takedowns"),
        ("hosted_files", "0002_anonymous_files"),
        ("tenants", "0002_initial"),
        ("users", "0001_initial"),
    ]

    operations = [migrations.RunPython(repair, migrations.RunPython.noop)]
