import pytest

from lookups import seeding
from lookups.models import Country, CountrySubdivision, TimeZone
from lookups.set_up import set_up
from lookups.sources import SOURCES

FEW = {
    Country: ("US", "CA", "MX", "DE", "CI", "AX", "GE", "BO"),
    CountrySubdivision: ("US-NY", "US-GA", "US-CA", "CA-QC", "BW-CE", "FJ-C"),
    TimeZone: ("US/Eastern", "US/Samoa", "America/New_York", "Europe/Oslo", "Europe/Rome", "UTC"),
}


@pytest.fixture
def few(db, monkeypatch):
    """Seeds a few of the real rows of each type, which is quicker than all 5,900."""
    for model, groups in FEW.items():
        source = SOURCES[model]()
        kept = {group: source[group] for group in groups}
        monkeypatch.setitem(seeding.SOURCES, model, kept.copy)
    set_up()


@pytest.fixture
def seeded(db):
    set_up()
