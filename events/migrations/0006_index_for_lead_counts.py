from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("events", "0005_badge_printing")]

    operations = [
        migrations.AddIndex(
            model_name="eventexhibittracking",
            index=models.Index(
                fields=["account", "event_exhibit", "scanned_on"], name="lead_counts"
            ),
        ),
    ]
