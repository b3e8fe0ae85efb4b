import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import aether.db.fields
import aether.tenancy.ids


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("tenants", "0002_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Order",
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
                ("enable", models.BooleanField(default=True, verbose_name="enabled")),
                ("hide", models.BooleanField(default=False, verbose_name="hidden")),
                ("priority", models.BooleanField(default=False)),
                ("sort", models.IntegerField(blank=True, null=True, verbose_name="sort order")),
                ("group", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "cfg_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="configuration"),
                ),
                (
                    "data_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="extra data"),
                ),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "status",
                    aether.db.fields.LooseCharField(
                        choices=[
                            ("open", "Open"),
                            ("paid", "Paid"),
                            ("cancelled", "Cancelled"),
                            ("refunded", "Refunded"),
                        ],
                        default="open",
                        max_length=20,
                    ),
                ),
                (
                    "currency",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=3,
                        null=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[A-Za-z]{3}\\Z", "Must be three letters, such as USD."
                            )
                        ],
                    ),
                ),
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
                (
                    "person",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="orders",
                        to="users.person",
                    ),
                ),
            ],
            options={
                "db_table": "order",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="OrderLine",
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
                ("enable", models.BooleanField(default=True, verbose_name="enabled")),
                ("hide", models.BooleanField(default=False, verbose_name="hidden")),
                ("priority", models.BooleanField(default=False)),
                ("sort", models.IntegerField(blank=True, null=True, verbose_name="sort order")),
                ("group", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "cfg_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="configuration"),
                ),
                (
                    "data_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="extra data"),
                ),
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                (
                    "quantity",
                    models.IntegerField(
                        default=1, validators=[django.core.validators.MinValueValidator(0)]
                    ),
                ),
                (
                    "unit_amount",
                    models.BigIntegerField(
                        blank=True, help_text="In cents, or the like.", null=True
                    ),
                ),
                ("amount", models.BigIntegerField(default=0, editable=False)),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="pays for (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="pays for (ID)"
                    ),
                ),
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
                (
                    "order",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lines",
                        to="orders.order",
                    ),
                ),
            ],
            options={
                "db_table": "order_line",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AddIndex(
            model_name="order",
            index=models.Index(fields=["account", "created_on"], name="order_account_1dd18a_idx"),
        ),
        migrations.AddIndex(
            model_name="order",
            index=models.Index(fields=["account", "code"], name="order_account_c7a123_idx"),
        ),
        migrations.AddIndex(
            model_name="orderline",
            index=models.Index(
                fields=["account", "created_on"], name="order_line_account_75161b_idx"
            ),
        ),
    ]
