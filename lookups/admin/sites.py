"""Adds the whitelist pickers to the site's page."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import ValidationError

from lookups.admin.whitelist_field import WhitelistField
from lookups.models import LOOKUP_TYPES, Country, CountrySubdivision, TimeZone
from lookups.ranking import Viewpoint
from lookups.whitelists import whitelist_in, with_whitelist
from tenants.admin.sites import SiteAdmin, SiteForm
from tenants.models import Site

_FIELDS = {lu_type: f"{lu_type}_whitelist" for lu_type in LOOKUP_TYPES}


class WhitelistingSiteForm(SiteForm):
    country_whitelist = WhitelistField(Country)
    country_subdivision_whitelist = WhitelistField(CountrySubdivision)
    time_zone_whitelist = WhitelistField(TimeZone)

    def __init__(
        self, *args: Any, instance: Any = None, initial: Any = None, **kwargs: Any
    ) -> None:
        cfg = instance and instance.cfg_json
        stored = {name: whitelist_in(cfg, lu_type) for lu_type, name in _FIELDS.items()}
        # Given here, they are among the values that the warning about newer changes compares.
        initial = {**(initial or {}), **{name: list(groups) for name, groups in stored.items()}}
        super().__init__(*args, instance=instance, initial=initial, **kwargs)
        viewpoint = Viewpoint(self.request.account_id, "site", self.instance.pk)
        for name, groups in stored.items():
            if isinstance(field := self.fields.get(name), WhitelistField):
                field.offer(viewpoint, groups)

    def apply_to(self, record: Any) -> None:
        super().apply_to(record)
        for lu_type, name in _FIELDS.items():
            if name in self.changed_data and (groups := self.cleaned_data.get(name)) is not None:
                try:
                    record.cfg_json = with_whitelist(record.cfg_json, lu_type, groups)
                except ValidationError as error:
                    raise ValidationError({name: error}) from None


admin.site.unregister(Site)


@admin.register(Site)
class WhitelistingSiteAdmin(SiteAdmin):
    form = WhitelistingSiteForm
    field_groups = {**SiteAdmin.field_groups, "Limit the site's lists": tuple(_FIELDS.values())}
