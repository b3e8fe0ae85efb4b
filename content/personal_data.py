from aether.declarations.personal_data import OnErasure, PersonalData, declare
from content import models

declare(
    PersonalData(models.Journal, OnErasure.REMOVE),
    PersonalData(models.JournalEntry, OnErasure.REMOVE),
    PersonalData(
        models.Post, OnErasure.REMOVE, kept_for=("comments",), hidden_by={"anonymous": True}
    ),
    PersonalData(models.PostComment, OnErasure.REMOVE, hidden_by={"anonymous": True}),
)
