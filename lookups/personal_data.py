from aether.declarations.personal_data import (
    OnErasure,
    PersonalData,
    declare,
    holds_no_personal_data,
)
from lookups import models

# An override can be for one person.
declare(
    PersonalData(models.Country, OnErasure.REMOVE),
    PersonalData(models.CountrySubdivision, OnErasure.REMOVE),
    PersonalData(models.TimeZone, OnErasure.REMOVE),
)
holds_no_personal_data(models.GlobalRevision)
