import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import aether.db.fields
import aether.tenancy.ids


class Migration(migrations.Migration):
    dependencies = [
        ("tenants", "0002_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="ErasedAddress",
            fields=[
                (
                    "id",
                    aether.db.fields.ExactCharField(
                        default=aether.tenancy.ids.new_id,
                        editable=False,
                        max_length=22,
                        primary_key=True,
                        serialize=False,
                        verbose_name="ID",
                    ),
                ),
                (
                    "created_on",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                (
                    "updated_on",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                ("digest", aether.db.fields.ExactCharField(max_length=64)),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
            ],
            options={
                "db_table": "erased_address",
                "abstract": False,
                "default_permissions": (),
                "base_manager_name": "objects",
                "indexes": [
                    models.Index(
                        fields=["account", "created_on"], name="erased_addr_account_dd4a1d_idx"
                    )
                ],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("account", "digest"),
                        name="erased_address_once",
                        violation_error_code="digest",
                        violation_error_message="This address is already erased.",
                    )
                ],
            },
        ),
    ]
