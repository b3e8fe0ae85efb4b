import unicodedata
from typing import Any

from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.db import models

from aether.access.capabilities import Grants, grants_of, validate_capabilities
from aether.db import fields
from aether.db.validators import validate_address
from aether.declarations.rules import Level
from aether.tenancy.duplicates import unique
from aether.tenancy.ids import id_as_old_as
from aether.tenancy.models import Record, belongs_to, pointer_id, pointer_type, refers_to
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes
from users.models.people import NAME_PART_LENGTH, Person
from users.passwords import MAX_PASSWORD_LENGTH, validate_password


def fold_username(username: str) -> str:
    return unicodedata.normalize("NFKC", username).casefold().strip()


class User(Record):
    """A member who logs in through the API. Console logins are `Staff`."""

    obj_type = "user"
    secret_fields = ("password", "auth_key_hash")
    derived_fields = ("username_key", "email_verified", "auth_key_hash")

    username = fields.required_text(150)
    # Unique and looked up in place of the username: the databases fold case differently.
    username_key = fields.ExactCharField(max_length=255, editable=False)
    name = fields.text()
    email = fields.text(validators=[validate_address])
    email_verified = fields.flag()
    password = fields.exact_text(MAX_PASSWORD_LENGTH)
    allow_auth_key = fields.flag("may log in by mailed link")
    auth_key_hash = fields.exact_text(64, editable=False)
    auth_key_expires_on = fields.moment(editable=False)
    auth_key_mailed = fields.flag(editable=False)
    enable_from = fields.moment("enabled from")
    enable_to = fields.moment("enabled until")
    trusted = fields.flag()
    administrator = fields.flag()
    manager = fields.flag()
    super = fields.flag()
    person = refers_to(Person, "users", db_index=False)
    logged_in_on = fields.moment("last login", editable=False)

    class Meta(Record.Meta):
        db_table = "user"
        indexes = (*Record.Meta.indexes, models.Index(fields=["account", "email"]))
        constraints = (
            unique(
                "user_username",
                ["account", "username_key"],
                blame="username",
                message="A user with this username exists.",
            ),
            # Two users of one person would read each other's journals.
            unique("user_person", ["person"], blame="person_id", message="This person has a user."),
        )

    def __str__(self) -> str:
        return self.username

    @property
    def level(self) -> Level:
        return Level.of(self.trusted, self.administrator, self.manager, self.super)

    @property
    def role_grants(self) -> Grants:
        return frozenset().union(*(role.grants for role in self.roles.filter(enable=True)))

    def assign(self, name: str, value: Any) -> None:
        if name != "password":
            setattr(self, name, value)
        elif value is not None:  # a form that shows no password sends null
            self.set_password(value)

    def set_password(self, password: str) -> None:
        try:
            validate_password(password)
        except ValidationError as error:
            raise ValidationError({"password": error}) from None
        self.password = make_password(password)
        self.auth_key_hash = None

    def ensure_person(self) -> str:
        if self.person_id is None:
            self.person = self._new_person()
            self.person.save()
            self.save(update_fields=["person"])
        return self.person_id

    def ensure_person_unnoticed(self) -> str:
        """As if the user had always had one: its time would tell whose first post that is."""
        if self.person_id is None:
            person, updated_on = self._new_person(), self.updated_on
            person.id = id_as_old_as(self.pk)
            person.created_on = person.updated_on = self.created_on
            [self.person] = Person.objects.bulk_create([person])
            User.objects.bulk_update([self], ["person"])
            User.objects.filter(pk=self.pk).update(updated_on=updated_on)
        return self.person_id

    def _new_person(self) -> Person:
        given, _, family = (self.name or "").strip().partition(" ")
        return Person(
            account_id=self.account_id,
            given_name=given[:NAME_PART_LENGTH] or None,
            family_name=family[:NAME_PART_LENGTH] or None,
            email=self.email,
        )

    def apply_rules(self, stored: Stored) -> None:
        self.username_key = fold_username(self.username)
        if not 0 < len(self.username_key) <= 255:
            raise ValidationError({"username": "Is empty or too long."})
        if stored and self.auth_key_hash:
            # Only `users.auth_keys` sets one: a stale copy must not bring a used key back.
            self.auth_key_hash = stored["auth_key_hash"]
        if stored and stored["email"] != self.email:
            self.auth_key_hash = None  # it may lie in the old mailbox
            if stored["email_verified"]:
                self.email_verified = False


class UserRole(Record):
    """Capabilities beyond the user's level: in the whole account, or for one record."""

    obj_type = "user_role"
    pointer = Pointer(WhenTargetGoes.CHILD)

    user = belongs_to(User, "roles")
    code = fields.required_text(100)
    name = fields.text()
    for_type = pointer_type("only for (type)")
    for_id = pointer_id("only for (ID)")
    capability_li_json = fields.json_value("capabilities", validators=[validate_capabilities])

    class Meta(Record.Meta):
        db_table = "user_role"
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))

    @property
    def grants(self) -> Grants:
        return grants_of((), tuple(self.capability_li_json or ()))
