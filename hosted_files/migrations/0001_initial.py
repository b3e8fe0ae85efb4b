import django.db.models.deletion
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
            name="UnsettledBytes",
            fields=[
                (
                    "name",
                    aether.db.fields.ExactCharField(
                        max_length=100, primary_key=True, serialize=False
                    ),
                ),
                ("account_id", aether.db.fields.ExactCharField(max_length=22)),
                ("sha256", aether.db.fields.ExactCharField(max_length=64)),
                ("writers", models.PositiveIntegerField(default=0)),
                ("due_on", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
            ],
            options={
                "db_table": "unsettled_bytes",
            },
        ),
        migrations.CreateModel(
            name="HostedFile",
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
                    "filename",
                    aether.db.fields.LooseCharField(blank=True, max_length=255, null=True),
                ),
                ("title", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "extension",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=20, null=True
                    ),
                ),
                (
                    "content_type",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=255, null=True
                    ),
                ),
                ("size", models.BigIntegerField(editable=False, null=True)),
                (
                    "hash_sha256",
                    aether.db.fields.ExactCharField(
                        blank=True, editable=False, max_length=64, null=True, verbose_name="SHA-256"
                    ),
                ),
                (
                    "status",
                    aether.db.fields.LooseCharField(
                        choices=[("pending", "Pending"), ("ready", "Ready"), ("failed", "Failed")],
                        default="ready",
                        editable=False,
                        max_length=20,
                    ),
                ),
                (
                    "status_message",
                    aether.db.fields.LooseCharField(
                        blank=True, editable=False, max_length=500, null=True
                    ),
                ),
                ("journal_only", models.BooleanField(default=False, editable=False)),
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
                "verbose_name": "file",
                "db_table": "hosted_file",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="HostedFileLink",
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
                    "link_to_type",
                    aether.db.fields.LooseCharField(max_length=50, verbose_name="linked to (type)"),
                ),
                (
                    "link_to_id",
                    aether.db.fields.ExactCharField(max_length=22, verbose_name="linked to (ID)"),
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
                    "hosted_file",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="links",
                        to="hosted_files.hostedfile",
                        verbose_name="file",
                    ),
                ),
            ],
            options={
                "verbose_name": "file link",
                "db_table": "hosted_file_link",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="MediaJob",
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
                ("source_id", aether.db.fields.ExactCharField(max_length=22)),
                ("recipe", aether.db.fields.JsonField()),
                ("tries", models.PositiveSmallIntegerField(default=0)),
                ("runner", aether.db.fields.ExactCharField(blank=True, max_length=22, null=True)),
                (
                    "due_on",
                    models.DateTimeField(
                        db_index=True, default=django.utils.timezone.now, null=True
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
                    "hosted_file",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="job",
                        to="hosted_files.hostedfile",
                    ),
                ),
            ],
            options={
                "db_table": "media_job",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AddIndex(
            model_name="hostedfile",
            index=models.Index(
                fields=["account", "created_on"], name="hosted_file_account_07e0d9_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="hostedfile",
            index=models.Index(
                fields=["account", "hash_sha256"], name="hosted_file_account_b6dd38_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="hostedfilelink",
            index=models.Index(
                fields=["account", "created_on"], name="hosted_file_account_d7b89d_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="hostedfilelink",
            index=models.Index(fields=["link_to_id"], name="hosted_file_link_to_17f538_idx"),
        ),
        migrations.AddConstraint(
            model_name="hostedfilelink",
            constraint=models.UniqueConstraint(
                fields=("hosted_file", "link_to_type", "link_to_id"),
                name="hosted_file_link_once",
                violation_error_code="link_to_id",
                violation_error_message="The file is already linked to this record.",
            ),
        ),
        migrations.AddIndex(
            model_name="mediajob",
            index=models.Index(
                fields=["account", "created_on"], name="media_job_account_3ea050_idx"
            ),
        ),
    ]
