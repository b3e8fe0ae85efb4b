import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import aether.db.fields
import aether.tenancy.ids


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("hosted_files", "0001_initial"),
        ("tenants", "0002_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Archive",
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
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "topic_name",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=255, null=True, verbose_name="topic"
                    ),
                ),
                ("archive_on", models.DateTimeField(blank=True, null=True)),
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
                "db_table": "archive",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="ArchiveContent",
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
                ("content", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "url",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=2000, null=True, verbose_name="URL"
                    ),
                ),
                (
                    "public",
                    models.BooleanField(
                        default=False, help_text="Anyone can read it, with no login."
                    ),
                ),
                (
                    "original_datetime",
                    models.DateTimeField(blank=True, null=True, verbose_name="original date"),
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
                    "archive",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="contents",
                        to="content.archive",
                    ),
                ),
                (
                    "hosted_file",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="archive_contents",
                        to="hosted_files.hostedfile",
                        verbose_name="file",
                    ),
                ),
            ],
            options={
                "verbose_name": "archive item",
                "db_table": "archive_content",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Journal",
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
                ("description", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "type_code",
                    aether.db.fields.LooseCharField(blank=True, max_length=100, null=True),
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
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="journals",
                        to="users.person",
                    ),
                ),
            ],
            options={
                "db_table": "journal",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="JournalEntry",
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
                ("name", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("summary", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("content", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("content_encrypted", aether.db.fields.LooseTextField(blank=True, null=True)),
                ("tags", aether.db.fields.LooseCharField(blank=True, max_length=500, null=True)),
                ("alert", models.BooleanField(default=False)),
                (
                    "alert_msg",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=500, null=True, verbose_name="alert message"
                    ),
                ),
                ("private", models.BooleanField(default=False)),
                ("public", models.BooleanField(default=False)),
                ("personal", models.BooleanField(default=False)),
                ("professional", models.BooleanField(default=False)),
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
                    "journal",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="entries",
                        to="content.journal",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "journal entries",
                "db_table": "journal_entry",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Page",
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
                ("title", aether.db.fields.LooseCharField(blank=True, max_length=255, null=True)),
                ("body", aether.db.fields.LooseTextField(blank=True, null=True)),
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
                    "site",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pages",
                        to="tenants.site",
                    ),
                ),
            ],
            options={
                "db_table": "page",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="Post",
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
                ("title", aether.db.fields.LooseCharField(max_length=255)),
                ("content", aether.db.fields.LooseTextField(blank=True, null=True)),
                (
                    "topic_name",
                    aether.db.fields.LooseCharField(
                        blank=True, max_length=255, null=True, verbose_name="topic"
                    ),
                ),
                (
                    "anonymous",
                    models.BooleanField(
                        default=False, help_text="Other members do not see who wrote it."
                    ),
                ),
                (
                    "public",
                    models.BooleanField(
                        default=False, help_text="Anyone can read it, with no login."
                    ),
                ),
                ("archive_on", models.DateTimeField(blank=True, null=True)),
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
                        related_name="posts",
                        to="users.person",
                        verbose_name="author",
                    ),
                ),
            ],
            options={
                "db_table": "post",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="PostComment",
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
                ("content", aether.db.fields.LooseTextField()),
                (
                    "anonymous",
                    models.BooleanField(
                        default=False, help_text="Other members do not see who wrote it."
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
                        related_name="comments",
                        to="users.person",
                        verbose_name="author",
                    ),
                ),
                (
                    "post",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="comments",
                        to="content.post",
                    ),
                ),
            ],
            options={
                "verbose_name": "comment",
                "db_table": "post_comment",
                "abstract": False,
                "base_manager_name": "objects",
            },
        ),
        migrations.AddIndex(
            model_name="archive",
            index=models.Index(fields=["account", "created_on"], name="archive_account_c7abb5_idx"),
        ),
        migrations.AddIndex(
            model_name="archivecontent",
            index=models.Index(
                fields=["account", "created_on"], name="archive_con_account_f1de6e_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="journal",
            index=models.Index(fields=["account", "created_on"], name="journal_account_21ce65_idx"),
        ),
        migrations.AddIndex(
            model_name="journalentry",
            index=models.Index(
                fields=["account", "created_on"], name="journal_ent_account_bf1fbf_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="page",
            index=models.Index(fields=["account", "created_on"], name="page_account_9e94c9_idx"),
        ),
        migrations.AddIndex(
            model_name="page",
            index=models.Index(fields=["account", "code"], name="page_account_9a61d1_idx"),
        ),
        migrations.AddIndex(
            model_name="post",
            index=models.Index(fields=["account", "created_on"], name="post_account_32793b_idx"),
        ),
        migrations.AddIndex(
            model_name="postcomment",
            index=models.Index(
                fields=["account", "created_on"], name="post_commen_account_863e84_idx"
            ),
        ),
    ]
