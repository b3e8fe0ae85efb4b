import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import aether.db.fields
import aether.db.validators
import aether.tenancy.ids


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="ApiKey",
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
                ("name", aether.db.fields.LooseCharField(max_length=255)),
                ("prefix", aether.db.fields.ExactCharField(editable=False, max_length=20)),
                (
                    "key_hash",
                    aether.db.fields.ExactCharField(editable=False, max_length=64, unique=True),
                ),
                ("permissions", aether.db.fields.JsonField(blank=True, default=list)),
                ("capabilities", aether.db.fields.JsonField(blank=True, default=list)),
                ("browser", models.BooleanField(default=False, verbose_name="safe for web pages")),
                ("allow_bypass", models.BooleanField(default=False)),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="tied to (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="tied to (ID)"
                    ),
                ),
                (
                    "maker_id",
                    aether.db.fields.ExactCharField(
                        blank=True, editable=False, max_length=22, null=True
                    ),
                ),
                ("level_cap", models.PositiveSmallIntegerField(editable=False, null=True)),
                ("enable", models.BooleanField(default=True, verbose_name="enabled")),
                ("expires_on", models.DateTimeField(blank=True, null=True)),
                ("revoked_on", models.DateTimeField(blank=True, editable=False, null=True)),
                ("last_used_on", models.DateTimeField(blank=True, editable=False, null=True)),
            ],
            options={
                "verbose_name": "API key",
                "db_table": "api_key",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="AuditEntry",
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
                ("action", aether.db.fields.LooseCharField(editable=False, max_length=50)),
                (
                    "subject_type",
                    aether.db.fields.LooseCharField(
                        db_column="obj_type", editable=False, max_length=50, verbose_name="type"
                    ),
                ),
                (
                    "obj_id",
                    aether.db.fields.ExactCharField(
                        blank=True, editable=False, max_length=22, null=True, verbose_name="record"
                    ),
                ),
                (
                    "actor",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=255, null=True
                    ),
                ),
                ("source", aether.db.fields.LooseCharField(editable=False, max_length=50)),
                (
                    "request_id",
                    aether.db.fields.ExactCharField(
                        blank=True, editable=False, max_length=64, null=True, verbose_name="request"
                    ),
                ),
                (
                    "changes_json",
                    aether.db.fields.JsonField(
                        blank=True, editable=False, null=True, verbose_name="changes"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "audit entries",
                "db_table": "audit_entry",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="DataStore",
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
                ("code", aether.db.fields.LooseCharField(max_length=100)),
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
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
                ("text", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "value_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="value"),
                ),
            ],
            options={
                "verbose_name": "stored value",
                "db_table": "data_store",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Site",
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
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "access_key",
                    aether.db.fields.ExactCharField(
                        blank=True,
                        help_text="When set, every domain of the site asks for it.",
                        max_length=255,
                        null=True,
                    ),
                ),
                (
                    "access_code_kv_json",
                    aether.db.fields.JsonField(blank=True, null=True, verbose_name="passcodes"),
                ),
            ],
            options={
                "db_table": "site",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="SiteDomain",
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
                ("fqdn", aether.db.fields.LooseCharField(max_length=255, verbose_name="host name")),
                (
                    "access_key",
                    aether.db.fields.ExactCharField(
                        blank=True,
                        help_text="Asked for only when the site has no access key.",
                        max_length=255,
                        null=True,
                    ),
                ),
            ],
            options={
                "db_table": "site_domain",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Account",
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
                ("code", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "short_name",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
                ),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "parent_account",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="child_accounts",
                        to="tenants.account",
                    ),
                ),
            ],
            options={
                "db_table": "account",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="AccountCfg",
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
                (
                    "from_email",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=255,
                        null=True,
                        validators=[aether.db.validators.validate_address],
                        verbose_name="sender address",
                    ),
                ),
                (
                    "from_name",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=255,
                        null=True,
                        validators=[aether.db.validators.validate_one_line],
                        verbose_name="sender name",
                    ),
                ),
                (
                    "reply_to_email",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=255,
                        null=True,
                        validators=[aether.db.validators.validate_address],
                        verbose_name="reply-to address",
                    ),
                ),
                (
                    "time_zone",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=100,
                        null=True,
                        validators=[aether.db.validators.validate_time_zone],
                    ),
                ),
                (
                    "novi_api_root_url",
                    aether.db.fields.LooseCharField(
                        blank=True,
                        max_length=500,
                        null=True,
                        validators=[django.core.validators.URLValidator(["http", "https"])],
                        verbose_name="Novi API address",
                    ),
                ),
                (
                    "novi_api_key",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=500, null=True, verbose_name="Novi API key"
                    ),
                ),
                (
                    "novi_require_active",
                    models.BooleanField(default=False, verbose_name="Novi members must be active"),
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
            ],
            options={
                "verbose_name": "account settings",
                "verbose_name_plural": "account settings",
                "db_table": "account_cfg",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="ActivityLog",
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
                ("action", aether.db.fields.LooseCharField(max_length=100)),
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("source", aether.db.fields.LooseCharField(blank=True, max_length=100, null=True)),
                (
                    "for_type",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=50, null=True, verbose_name="about (type)"
                    ),
                ),
                (
                    "for_id",
                    aether.db.fields.ExactCharField(
                        blank=True, max_length=22, null=True, verbose_name="about (ID)"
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
            ],
            options={
                "db_table": "activity_log",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
    ]
