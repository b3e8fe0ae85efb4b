from django.db import models

from aether.db import fields
from aether.tenancy.models import Record, pointer_id, pointer_type, refers_to
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes

NAME_PART_LENGTH = 127  # two of them and a space fit in a full name


def join_names(given: str | None, family: str | None) -> str | None:
    return " ".join(filter(None, (part.strip() for part in (given or "", family or "")))) or None


class Named(Record):
    """A record of somebody, whose `full_name` follows their given and family name."""

    derived_fields: tuple[str, ...] = ("full_name",)  # type: ignore[misc]

    given_name = fields.text(NAME_PART_LENGTH)
    family_name = fields.text(NAME_PART_LENGTH)
    full_name = fields.text(editable=False)
    email = fields.text()

    class Meta(Record.Meta):
        abstract = True

    def apply_rules(self, stored: Stored) -> None:
        self.full_name = join_names(self.given_name, self.family_name)


class Organization(Record):
    obj_type = "organization"

    name = fields.required_text()
    description = fields.long_text()
    website = fields.text(500)
    external_id = fields.exact_text(verbose_name="external ID")

    class Meta(Record.Meta):
        db_table = "organization"
        indexes = (*Record.Meta.indexes, models.Index(fields=["account", "name"]))


class Person(Named):
    obj_type = "person"

    middle_name = fields.text(NAME_PART_LENGTH)
    pronouns = fields.text(100)
    professional_title = fields.text()
    affiliations = fields.text(500)
    phone = fields.text(100)
    external_id = fields.exact_text(verbose_name="external ID")
    organization = refers_to(Organization, "people")

    class Meta(Record.Meta):
        db_table = "person"
        verbose_name_plural = "people"
        indexes = (
            *Record.Meta.indexes,
            models.Index(fields=["account", "family_name"]),
            models.Index(fields=["account", "email"]),
            models.Index(fields=["account", "external_id"]),
        )


class Address(Record):
    obj_type = "address"
    pointer = Pointer(WhenTargetGoes.CHILD)

    for_type = pointer_type()
    for_id = pointer_id()
    name = fields.text()
    line_1 = fields.text()
    line_2 = fields.text()
    line_3 = fields.text()
    city = fields.text()
    state_province = fields.text(verbose_name="state or province")
    postal_code = fields.text(50)
    country = fields.text(100)
    country_subdivision_code = fields.text(50)
    time_zone = fields.text(100)

    class Meta(Record.Meta):
        db_table = "address"
        verbose_name_plural = "addresses"
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))

    def __str__(self) -> str:
        return self.name or ", ".join(filter(None, (self.line_1, self.city))) or super().__str__()


class Contact(Record):
    obj_type = "contact"
    pointer = Pointer(WhenTargetGoes.CHILD)

    for_type = pointer_type()
    for_id = pointer_id()
    name = fields.text()
    email = fields.text()
    phone = fields.text(100)
    phone_mobile = fields.text(100, verbose_name="mobile phone")
    website = fields.text(500)
    address = refers_to(Address, "contacts")

    class Meta(Record.Meta):
        db_table = "contact"
        indexes = (*Record.Meta.indexes, models.Index(fields=["for_id"]))
