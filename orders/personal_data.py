from aether.declarations.personal_data import OnErasure, PersonalData, declare
from orders import models

_FREE_FORM = ("notes", "cfg_json", "data_json")

# The books must still add up.
declare(
    PersonalData(models.Order, OnErasure.UNLINK, emptied=_FREE_FORM),
    PersonalData(models.OrderLine, OnErasure.UNLINK, emptied=_FREE_FORM),
)
