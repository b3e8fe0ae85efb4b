import django.utils.timezone
from django.db import migrations, models

import aether.db.fields


class Migration(migrations.Migration):
    dependencies = [
        ("aether", "0003_index_older_replies"),
    ]

    operations = [
        migrations.CreateModel(
            name="Withdrawal",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("record_ids", models.TextField()),
                ("reply_id", aether.db.fields.ExactCharField(blank=True, max_length=64)),
                ("made_on", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
            ],
            options={
                "db_table": "stored_reply_withdrawal",
            },
        ),
    ]
