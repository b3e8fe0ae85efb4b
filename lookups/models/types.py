from aether.db import fields
from aether.tenancy.references import Stored
from lookups.models.base import Lookup


class Country(Lookup):
    obj_type = "lu_country"
    lu_type = "country"
    code_fields = identifying_codes = ("alpha_2_code", "alpha_3_code", "numeric_code")

    alpha_2_code = fields.text(2, verbose_name="two-letter code")
    alpha_3_code = fields.text(3, verbose_name="three-letter code")
    numeric_code = fields.text(3)

    class Meta(Lookup.Meta):
        db_table = "lu_v3_country"
        verbose_name_plural = "countries"


class CountrySubdivision(Lookup):
    obj_type = "lu_country_subdivision"
    lu_type = "country_subdivision"
    code_fields = ("code", "country_alpha_2_code")
    identifying_codes = ("code",)

    code = fields.text(100)
    country_alpha_2_code = fields.text(2, verbose_name="country code")

    class Meta(Lookup.Meta):
        db_table = "lu_v3_country_subdivision"
        verbose_name = "state or province"
        verbose_name_plural = "states and provinces"


class TimeZone(Lookup):
    obj_type = "lu_time_zone"
    lu_type = "time_zone"
    derived_fields = (*Lookup.derived_fields, "name")

    name = fields.text(editable=False)

    class Meta(Lookup.Meta):
        db_table = "lu_v3_time_zone"

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        self.name = self.group


LOOKUP_TYPES: dict[str, type[Lookup]] = {
    Country.lu_type: Country,
    CountrySubdivision.lu_type: CountrySubdivision,
    TimeZone.lu_type: TimeZone,
}
