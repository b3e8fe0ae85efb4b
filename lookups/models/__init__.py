from lookups.models.base import Lookup
from lookups.models.revision import GlobalRevision
from lookups.models.types import LOOKUP_TYPES, Country, CountrySubdivision, TimeZone

__all__ = ["LOOKUP_TYPES", "Country", "CountrySubdivision", "GlobalRevision", "Lookup", "TimeZone"]
