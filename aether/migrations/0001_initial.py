import django.utils.timezone
from django.db import migrations, models

import aether.db.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="StoredReply",
            fields=[
                (
                    "id",
                    aether.db.fields.ExactCharField(
                        max_length=64, primary_key=True, serialize=False
                    ),
                ),
                ("request_digest", aether.db.fields.ExactCharField(max_length=64)),
                ("rights_digest", aether.db.fields.ExactCharField(max_length=64)),
                ("status", models.PositiveSmallIntegerField(null=True)),
                ("body", models.BinaryField(null=True)),
                ("etag", aether.db.fields.ExactCharField(blank=True, max_length=100, null=True)),
                ("made_on", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
            ],
            options={
                "db_table": "stored_reply",
            },
        ),
        migrations.CreateModel(
            name="Attempt",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("subject", aether.db.fields.ExactCharField(max_length=64)),
                ("made_on", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
            ],
            options={
                "db_table": "attempt",
                "indexes": [
                    models.Index(fields=["subject", "made_on"], name="attempt_subject_956de3_idx")
                ],
            },
        ),
    ]
