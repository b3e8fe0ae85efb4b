from lookups.tests.calls import listed, override
from tests.support.api import data
from tests.support.commands import command

CODES = {
    "Taiwan": "TW",
    "Turkey": "TR",
    "Russia": "RU",
    "South Korea": "KR",
    "Vietnam": "VN",
    "Iran": "IR",
    "Czech Republic": "CZ",
    "United States of America": "US",
    "UK": "GB",
    "Côte d’Ivoire": "CI",
    "Kosovo": "XK",
    "Korea, Republic of": "KR",
    "Taiwan, Province of China": "TW",
    "Russian Federation": "RU",
    "Saint Kitts and Nevis": "KN",
    "the Netherlands": "NL",
    "Deutschland": "DE",
    "日本": "JP",
}


def test_countries_are_listed_by_common_names_and_resolve_by_any(ours):
    command("seed_lookups")
    override(ours, "country", "RU", name_override="Ours")
    override(ours, "country", "KP", enable=False)
    command("seed_lookups")

    def resolve(name):
        return ours.api.get("/v3/lookup/country/resolve", q=name)

    labels = {group: item["label"] for group, item in listed(ours.api, "country").items()}
    assert [labels[code] for code in ("TW", "KR", "XK", "RU")] == [
        "Taiwan",
        "South Korea",
        "Kosovo",
        "Ours",
    ]
    assert {name: data(resolve(name))["group"] for name in CODES} == CODES
    assert {resolve(name).status_code for name in ("Nordkorea", "Atlantis", "the")} == {404}
