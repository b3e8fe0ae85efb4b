import django.db.models.deletion
from django.apps.registry import Apps
from django.db import migrations, models


def mark_what_the_groups_were_made_from(apps: Apps, _: object) -> None:
    """Permissions for the types that this upgrade adds are made only after all its migrations."""
    seen = apps.get_model("users", "SeenPermission")
    ids = apps.get_model("auth", "Permission").objects.values_list("pk", flat=True)
    seen.objects.bulk_create(seen(permission_id=pk) for pk in ids)


class Migration(migrations.Migration):
    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
        ("users", "0002_erased_addresses"),
    ]

    operations = [
        migrations.CreateModel(
            name="SeenPermission",
            fields=[
                (
                    "permission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="seen",
                        serialize=False,
                        to="auth.permission",
                    ),
                ),
            ],
            options={"db_table": "seen_permission", "default_permissions": ()},
        ),
        migrations.RunPython(mark_what_the_groups_were_made_from, migrations.RunPython.noop),
    ]
