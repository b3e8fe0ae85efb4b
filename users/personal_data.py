from aether.declarations.personal_data import OnErasure, PersonalData, declare
from users import models

declare(
    PersonalData(models.Person, OnErasure.REMOVE, same_person=(), addresses=("email",)),
    PersonalData(models.User, OnErasure.REMOVE, same_person=("person_id",), addresses=("email",)),
    PersonalData(models.UserRole, OnErasure.REMOVE),
    PersonalData(models.Address, OnErasure.REMOVE),
    PersonalData(models.Contact, OnErasure.REMOVE),
)
