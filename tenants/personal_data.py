from contextlib import suppress
from functools import partial
from pathlib import Path

from django.conf import settings
from django.db import transaction

from aether.declarations.core_types import USER
from aether.declarations.personal_data import (
    Erased,
    OnErasure,
    PersonalData,
    cleans_copy,
    declare,
    holds_no_personal_data,
)
from aether.models import Attempt
from tenants import audit, models
from tenants.recently_deleted.keeping import discard_erased

declare(
    PersonalData(models.ActivityLog, OnErasure.REMOVE),
    PersonalData(models.DataStore, OnErasure.REMOVE),
)
holds_no_personal_data(models.ApiKey, Attempt)
cleans_copy(models.Deletion, models.DeletionPart)(discard_erased)


@cleans_copy(models.AuditEntry)
def clean_trail(erased: Erased) -> None:
    audit.forget_records(erased.ids - erased.unlinked)
    for user_id in erased.ids_by_type.get(USER, ()):
        audit.forget_actor(user_id)


@cleans_copy()
def discard_unsent_mail(erased: Erased) -> None:
    """With no mail server, mail is written to files."""
    if directory := getattr(settings, "EMAIL_FILE_PATH", None):
        transaction.on_commit(partial(_discard_mail, Path(directory), erased), robust=True)


def _discard_mail(directory: Path, erased: Erased) -> None:
    for path in directory.glob("*.log"):
        with suppress(FileNotFoundError):
            if erased.is_addressed_in(path.read_bytes()):
                path.unlink()
