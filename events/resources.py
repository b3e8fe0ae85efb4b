from dataclasses import replace
from typing import Any

from django.db.models import Case, F, Q, Value, When
from django.db.models.functions import Left, Length
from django.db.models.lookups import GreaterThan

from aether.access.caller import Caller
from aether.declarations.columns import Column, Row
from aether.declarations.resources import Resource, register
from aether.declarations.rules import MEMBERS_READ_TRUSTED_WRITE, TRUSTED_ONLY
from events import models
from events.access import DOOR_KEYS, EXHIBIT_KEYS, KEEPS_ITS_LEADS, READS_ITS_EXHIBIT
from hosted_files.access import require_may_move_link, require_may_relink
from hosted_files.models import HostedFile


def _shown_on_badge(name: str) -> Case:
    # By length, since the collation finds some text equal to the empty string.
    has_override = GreaterThan(Length(f"event_badge__{name}_override"), 0)
    override = When(has_override, then=F(f"event_badge__{name}_override"))
    return Case(override, default=F(f"event_badge__{name}"))


@register
class EventResource(Resource):
    model = models.Event
    access = MEMBERS_READ_TRUSTED_WRITE
    tied_keys = DOOR_KEYS
    search_fields = ("name", "code")


@register
class EventLocationResource(Resource):
    model = models.EventLocation
    access = MEMBERS_READ_TRUSTED_WRITE
    parents = ("event",)
    search_fields = ("name", "code")


@register
class EventSessionResource(Resource):
    model = models.EventSession
    access = MEMBERS_READ_TRUSTED_WRITE
    parents = ("event", "event_location")
    search_fields = ("name", "code")


@register
class EventPresentationResource(Resource):
    model = models.EventPresentation
    access = MEMBERS_READ_TRUSTED_WRITE
    parents = ("event", "event_session")
    search_fields = ("name", "code", "abstract_code")


@register
class EventPresenterResource(Resource):
    model = models.EventPresenter
    access = TRUSTED_ONLY
    parents = ("event", "event_presentation")
    search_fields = ("full_name", "email", "code", "affiliations")


@register
class EventDeviceResource(Resource):
    model = models.EventDevice
    access = TRUSTED_ONLY
    parents = ("event",)
    search_fields = ("name", "code")


@register
class EventFileResource(Resource):
    model = models.EventFile
    access = TRUSTED_ONLY
    parents = ("event",)
    search_fields = ("filename", "title", "file_purpose")
    includes = ("hosted_file",)
    joined = {
        "hosted_file_hash_sha256": F("hosted_file__hash_sha256"),
        "hosted_file_subdirectory_path": Left(
            "hosted_file__hash_sha256", 2, output_field=HostedFile.hash_sha256.field
        ),
        "hosted_file_content_type": F("hosted_file__content_type"),
        "hosted_file_size": F("hosted_file__size"),
    }
    presenters = {"hosted_file_size": str}  # existing clients expect text

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if moved := record.link_moved_by(changes):
            require_may_move_link(caller, *moved)


@register
class EventPersonResource(Resource):
    model = models.EventPerson
    access = TRUSTED_ONLY
    parents = ("event",)
    search_fields = ("full_name", "email")


@register
class EventPersonProfileResource(Resource):
    model = models.EventPersonProfile
    access = TRUSTED_ONLY
    parents = ("event_person",)
    search_fields = ("professional_title", "affiliations", "city")


@register
class EventBadgeTemplateResource(Resource):
    model = models.EventBadgeTemplate
    access = TRUSTED_ONLY
    parents = ("event",)
    search_fields = ("name",)

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if changes.get("logo_file_id"):  # whoever prints a badge then sees the file
            require_may_relink(caller, changes["logo_file_id"])


@register
class EventBadgeResource(Resource):
    model = models.EventBadge
    access = TRUSTED_ONLY
    parents = ("event", "event_person")
    search_fields = model.text_keys.searched

    def is_masked_for(self, caller: Caller) -> bool:
        """A parent account reads its children's badges, but not what opens their doors."""
        return bool(caller.reads_accounts) and not caller.bypass

    def mask(self, column: Column) -> Column | None:
        return None if column.name in self.model.secret_fields else column


@register
class EventCheckInResource(Resource):
    model = models.EventCheckIn
    access = TRUSTED_ONLY
    parents = ("event", "event_badge", "event_session")
    search_fields = ("event_badge_full_name", "device")
    joined = {"event_badge_full_name": _shown_on_badge("full_name")}


@register
class EventExhibitResource(Resource):
    model = models.EventExhibit
    access = replace(MEMBERS_READ_TRUSTED_WRITE, tied=(READS_ITS_EXHIBIT,))
    tied_keys = EXHIBIT_KEYS
    parents = ("event",)
    search_fields = ("name", "code")


def _from_badge(name: str) -> Any:
    """The badge's field as exhibitors see it: its override wins, and consent can be withdrawn."""
    field = getattr(models.EventBadge, name).field
    overridden = hasattr(models.EventBadge, f"{name}_override")
    value = _shown_on_badge(name) if overridden else F(f"event_badge__{name}")
    withdrawn = When(Q(event_badge__allow_tracking=False), then=Value(None))
    return Case(withdrawn, default=value, output_field=field)


@register
class EventExhibitTrackingResource(Resource):
    model = models.EventExhibitTracking
    access = replace(TRUSTED_ONLY, tied=(KEEPS_ITS_LEADS,))
    parents = ("event_exhibit",)
    search_fields = ("event_badge_full_name", "event_badge_email", "event_badge_affiliations")
    joined = {
        "event_exhibit_name": F("event_exhibit__name"),
        **{
            f"event_badge_{name}": _from_badge(name)
            for name in (
                *("full_name", "email", "professional_title"),
                *("affiliations", "location", "country"),
            )
        },
    }
