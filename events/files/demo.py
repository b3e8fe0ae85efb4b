from aether.demo import DemoAccount
from events.files.attaching import attach
from events.models import EventFile


def add_event_files(demo: DemoAccount) -> None:
    """Give the demo's files to its first presentation. Call it once the programme is there."""
    event = demo.records["event"]
    talk = event.presentations.earliest("start_datetime")
    for purpose, file in demo.records["files"].items():
        values = {"for_type": talk.obj_type, "for_id": talk.pk, "file_purpose": purpose}
        attach(file, EventFile(event=event, **values))
