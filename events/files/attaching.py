from events.models import EventFile
from hosted_files.models import HostedFile, HostedFileLink


def attach(file: HostedFile, event_file: EventFile) -> None:
    """Save a new event file for a file that has no link yet, and link it."""
    event_file.hosted_file, event_file.filename = file, file.filename
    event_file.save()
    HostedFileLink(**event_file.link_key._asdict()).save()
