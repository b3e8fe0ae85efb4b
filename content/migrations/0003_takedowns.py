from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("content", "0002_published_on"),
    ]

    operations = [
        migrations.AddField(
            model_name="post",
            name="taken_down",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="postcomment",
            name="taken_down",
            field=models.BooleanField(default=False, editable=False),
        ),
    ]
