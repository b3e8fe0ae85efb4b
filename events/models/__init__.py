from events.models.attendees import EventBadge, EventPerson, EventPersonProfile
from events.models.badge_templates import EventBadgeTemplate
from events.models.check_ins import EventCheckIn, RevokedScanCode
from events.models.event import Event
from events.models.exhibits import EventExhibit, EventExhibitTracking
from events.models.import_layouts import ImportLayout
from events.models.pending import PendingImport, PendingImportPart
from events.models.programme import (
    EventDevice,
    EventFile,
    EventLocation,
    EventPresentation,
    EventPresenter,
    EventSession,
)

__all__ = [
    "Event",
    "EventBadge",
    "EventBadgeTemplate",
    "EventCheckIn",
    "EventDevice",
    "EventExhibit",
    "EventExhibitTracking",
    "EventFile",
    "EventLocation",
    "EventPerson",
    "EventPersonProfile",
    "EventPresentation",
    "EventPresenter",
    "EventSession",
    "ImportLayout",
    "PendingImport",
    "PendingImportPart",
    "RevokedScanCode",
]
