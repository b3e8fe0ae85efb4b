from aether.tenancy.models import Record
from aether.tenancy.references import pointer_target
from events.models import EventFile
from hosted_files.filing import add_link, remove_if_orphan, remove_link
from hosted_files.models import HostedFile


def linked_record(event_file: EventFile) -> Record:
    """What an event file's hosted file is linked to: the record it is for, else its event."""
    if named := pointer_target(EventFile.pointer, event_file):
        return named[0].objects.get(pk=named[1])
    return event_file.event


def attach(file: HostedFile, event_file: EventFile) -> None:
    """Save a new event file for a file that has no link yet, and link it."""
    event_file.hosted_file, event_file.filename = file, file.filename
    event_file.save()
    add_link(file, linked_record(event_file))


def release_file(deleted: EventFile, orphan_method: str | None) -> bool:
    """After an event file is deleted, remove its link, unless another one shares that.

    Returns whether `orphan_method` was then applied to a hosted file that nothing else uses.
    """
    file = HostedFile.objects.select_for_update().get(pk=deleted.hosted_file_id)
    target = linked_record(deleted)
    if all(linked_record(other) != target for other in file.event_files.all()):
        remove_link(file, target)
    return orphan_method is not None and remove_if_orphan(file, orphan_method)
