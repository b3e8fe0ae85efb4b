from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("hosted_files", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="hostedfile",
            name="anonymous",
            field=models.BooleanField(default=False, editable=False),
        ),
    ]
