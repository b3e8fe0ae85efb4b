import django.utils.timezone
from django.db import migrations, models

import aether.db.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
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
