from aether.declarations.personal_data import (
    OnErasure,
    PersonalData,
    declare,
    holds_no_personal_data,
)
from aether.models import Attempt
from tenants import models

declare(
    PersonalData(models.ActivityLog, OnErasure.REMOVE),
    PersonalData(models.DataStore, OnErasure.REMOVE),
)
holds_no_personal_data(models.ApiKey, Attempt)
