import django.db.models.deletion
from django.db import migrations, models

import aether.db.fields


class Migration(migrations.Migration):
    dependencies = [
        ("aether", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="storedreply",
            name="withdrawn",
            field=models.BooleanField(default=False),
        ),
        migrations.CreateModel(
            name="StoredReplySubject",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("record_id", aether.db.fields.ExactCharField(db_index=True, max_length=32)),
                (
                    "reply",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="subjects",
                        to="aether.storedreply",
                    ),
                ),
            ],
            options={
                "db_table": "stored_reply_subject",
            },
        ),
    ]
