from aether.declarations.personal_data import (
    OnErasure,
    PersonalData,
    declare,
    holds_no_personal_data,
)
from hosted_files import models

declare(
    # A file goes when all that used it has gone.
    PersonalData(models.HostedFile, OnErasure.REMOVE),
    PersonalData(models.HostedFileLink, OnErasure.REMOVE),
)
holds_no_personal_data(models.MediaJob, models.UnsettledBytes)
