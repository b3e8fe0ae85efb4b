from typing import Any

from django.db import migrations


def index_older_replies(apps: Any, _: Any) -> None:
    """Nobody knows what they show, so the first withdrawal of any record takes them along."""
    replies = apps.get_model("aether", "StoredReply").objects.exclude(body=None)
    subject = apps.get_model("aether", "StoredReplySubject")
    rows = [subject(reply_id=pk, record_id="*") for pk in replies.values_list("pk", flat=True)]
    subject.objects.bulk_create(rows, batch_size=500)


class Migration(migrations.Migration):
    dependencies = [("aether", "0002_stored_reply_subjects")]

    operations = [migrations.RunPython(index_older_replies, migrations.RunPython.noop)]
