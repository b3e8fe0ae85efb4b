from aether.declarations.personal_data import (
    Erased,
    OnErasure,
    PersonalData,
    cleans_copy,
    declare,
    holds_no_personal_data,
)
from users import erased_addresses, models

declare(
    PersonalData(models.Person, OnErasure.REMOVE, same_person=(), addresses=("email",)),
    PersonalData(models.User, OnErasure.REMOVE, same_person=("person_id",), addresses=("email",)),
    PersonalData(models.UserRole, OnErasure.REMOVE),
    PersonalData(models.Address, OnErasure.REMOVE),
    PersonalData(models.Contact, OnErasure.REMOVE),
)
holds_no_personal_data(models.SeenPermission)


@cleans_copy(models.ErasedAddress)
def keep_out_of_imports(erased: Erased) -> None:
    erased_addresses.remember(erased.account_id, erased.event_id, erased.addresses)
