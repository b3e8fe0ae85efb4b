import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
from django.db import migrations, models

import aether.db.fields
import aether.tenancy.ids


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("tenants", "0002_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="GlobalRevision",
            fields=[
                (
                    "lu_type",
                    aether.db.fields.ExactCharField(
                        max_length=50, primary_key=True, serialize=False
                    ),
                ),
                ("token", aether.db.fields.ExactCharField(max_length=22)),
            ],
            options={
                "db_table": "lu_v3_global_revision",
            },
        ),
        migrations.CreateModel(
            name="Country",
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
                ("sort", models.IntegerField(blank=True, null=True, verbose_name="sort order")),
                ("notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "cfg_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="configuration"),
                ),
                (
                    "data_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="extra data"),
                ),
                (
                    "group",
                    aether.db.fields.LooseCharField(max_length=100, verbose_name="identifier"),
                ),
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "name_override",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        help_text="Shown in place of the name.",
                        max_length=255,
                        null=True,
                        verbose_name="label",
                    ),
                ),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("priority", models.BooleanField(blank=True, null=True, verbose_name="priority")),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="belongs to (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="belongs to (ID)"
                    ),
                ),
                ("scope_key", aether.db.fields.ExactCharField(editable=False, max_length=100)),
                ("group_key", aether.db.fields.ExactCharField(editable=False, max_length=300)),
                (
                    "alpha_2_code",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=2, null=True, verbose_name="two-letter code"
                    ),
                ),
                (
                    "alpha_3_code",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=3, null=True, verbose_name="three-letter code"
                    ),
                ),
                (
                    "numeric_code",
                    aether.db.fields.LooseCharField(blank=True, max_length=3, null=True),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "countries",
                "db_table": "lu_v3_country",
                "abstract": False,
                "base_manager_name": "objects",
                "indexes": [
                    models.Index(
                        fields=["account", "created_on"], name="lu_v3_count_account_0284f0_idx"
                    ),
                    models.Index(fields=["for_id"], name="lu_v3_count_for_id_a937ec_idx"),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("scope_key", "group_key"),
                        name="country_once_per_scope",
                        violation_error_code="group",
                        violation_error_message="This group already has a row in this scope.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "scope_key",
                                django.db.models.functions.text.Concat(
                                    "account",
                                    models.Value(":"),
                                    "for_type",
                                    models.Value(":"),
                                    "for_id",
                                    output_field=models.CharField(),
                                ),
                            )
                        ),
                        name="country_scope_key",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="CountrySubdivision",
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
                ("sort", models.IntegerField(blank=True, null=True, verbose_name="sort order")),
                ("notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "cfg_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="configuration"),
                ),
                (
                    "data_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="extra data"),
                ),
                (
                    "group",
                    aether.db.fields.LooseCharField(max_length=100, verbose_name="identifier"),
                ),
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                (
                    "name_override",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        help_text="Shown in place of the name.",
                        max_length=255,
                        null=True,
                        verbose_name="label",
                    ),
                ),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("priority", models.BooleanField(blank=True, null=True, verbose_name="priority")),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="belongs to (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="belongs to (ID)"
                    ),
                ),
                ("scope_key", aether.db.fields.ExactCharField(editable=False, max_length=100)),
                ("group_key", aether.db.fields.ExactCharField(editable=False, max_length=300)),
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "country_alpha_2_code",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=2, null=True, verbose_name="country code"
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
            ],
            options={
                "verbose_name": "state or province",
                "verbose_name_plural": "states and provinces",
                "db_table": "lu_v3_country_subdivision",
                "abstract": False,
                "base_manager_name": "objects",
                "indexes": [
                    models.Index(
                        fields=["account", "created_on"], name="lu_v3_count_account_65cc05_idx"
                    ),
                    models.Index(fields=["for_id"], name="lu_v3_count_for_id_0f55de_idx"),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("scope_key", "group_key"),
                        name="countrysubdivision_once_per_scope",
                        violation_error_code="group",
                        violation_error_message="This group already has a row in this scope.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "scope_key",
                                django.db.models.functions.text.Concat(
                                    "account",
                                    models.Value(":"),
                                    "for_type",
                                    models.Value(":"),
                                    "for_id",
                                    output_field=models.CharField(),
                                ),
                            )
                        ),
                        name="countrysubdivision_scope_key",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="TimeZone",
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
                ("sort", models.IntegerField(blank=True, null=True, verbose_name="sort order")),
                ("notes", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "cfg_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="configuration"),
                ),
                (
                    "data_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="extra data"),
                ),
                (
                    "group",
                    aether.db.fields.LooseCharField(max_length=100, verbose_name="identifier"),
                ),
                (
                    "name_override",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        help_text="Shown in place of the name.",
                        max_length=255,
                        null=True,
                        verbose_name="label",
                    ),
                ),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("priority", models.BooleanField(blank=True, null=True, verbose_name="priority")),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="belongs to (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="belongs to (ID)"
                    ),
                ),
                ("scope_key", aether.db.fields.ExactCharField(editable=False, max_length=100)),
                ("group_key", aether.db.fields.ExactCharField(editable=False, max_length=300)),
                (
                    "name",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=255, null=True
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="tenants.account",
                    ),
                ),
            ],
            options={
                "db_table": "lu_v3_time_zone",
                "abstract": False,
                "base_manager_name": "objects",
                "indexes": [
                    models.Index(
                        fields=["account", "created_on"], name="lu_v3_time__account_ae2b22_idx"
                    ),
                    models.Index(fields=["for_id"], name="lu_v3_time__for_id_65b428_idx"),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("scope_key", "group_key"),
                        name="timezone_once_per_scope",
                        violation_error_code="group",
                        violation_error_message="This group already has a row in this scope.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "scope_key",
                                django.db.models.functions.text.Concat(
                                    "account",
                                    models.Value(":"),
                                    "for_type",
                                    models.Value(":"),
                                    "for_id",
                                    output_field=models.CharField(),
                                ),
                            )
                        ),
                        name="timezone_scope_key",
                    ),
                ],
            },
        ),
    ]
