from typing import Any

from django.db import migrations

from events import repairs


def repair(apps: Any, _: Any) -> None:
    repairs.repair(apps, unscanned_too=True)


class Migration(migrations.Migration):
    dependencies = [("events", "0003_remembered_import_layouts")]

    operations = [migrations.RunPython(repair, migrations.RunPython.noop)]
