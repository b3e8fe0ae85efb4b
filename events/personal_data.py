from collections.abc import Sequence

from aether.declarations.personal_data import (
    Erased,
    OnErasure,
    PersonalData,
    cleans_copy,
    declare,
    holds_no_personal_data,
)
from aether.tenancy.changes import Change
from events import models
from users import erased_addresses

_REFUSAL = {"allow_tracking": False}

declare(
    PersonalData(
        models.EventPerson,
        OnErasure.REMOVE,
        same_person=("person_id",),
        addresses=("email", "external_id"),
        hidden_by=_REFUSAL,
    ),
    PersonalData(
        models.EventPresenter,
        OnErasure.REMOVE,
        same_person=("event_person_id",),
        addresses=("email",),
    ),
    PersonalData(models.EventPersonProfile, OnErasure.REMOVE),
    PersonalData(
        models.EventBadge, OnErasure.REMOVE, addresses=("email", "external_id"), hidden_by=_REFUSAL
    ),
    PersonalData(models.RevokedScanCode, OnErasure.REMOVE),
    PersonalData(models.EventCheckIn, OnErasure.REMOVE),
    PersonalData(models.EventExhibitTracking, OnErasure.REMOVE),
    PersonalData(models.EventFile, OnErasure.REMOVE),
)
holds_no_personal_data(models.ImportLayout)


@cleans_copy(models.PendingImport, models.PendingImportPart)
def discard_pending_imports(erased: Erased) -> None:
    """Whoever is in them: an upload is kept as it came, and is easily sent again."""
    pending = models.PendingImport.objects.all()
    for upload in pending.filter(event=erased.event_id) if erased.event_id else pending:
        upload.delete()


def welcome_back(changes: Sequence[Change], **_: object) -> None:
    """Imports stop skipping an erased person once somebody has added them by hand."""
    for change in changes:
        record = change.record
        if isinstance(record, models.EventPerson) and change.action == "create":
            addresses = filter(None, (record.email, record.external_id))
            erased_addresses.lift(record.account_id, record.event_id, addresses)
