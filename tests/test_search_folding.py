"""`q` finds a name however it is typed: in the API and the console, on either database."""

import random

from aether.console.search import matching
from aether.db.text_search import fold
from events.models import EventBadge
from tests.support.api import data
from tests.support.console import Console, admin_url

NAMES = [
    *("Ana Díaz", "Łukasz Próbny", "Søren Prøve", "Al O'Sample", "Bo O’Specimen", "Işık Örnek"),
    *("Đức Nguyễn", "Uwe Weiß", "Åsa Ærlig", "Mo Strauss", "Cy 100%_!"),
]
TYPED = {
    "O’Sample": "Al O'Sample",
    "O'Specimen": "Bo O’Specimen",
    "isik": "Işık Örnek",
    "IŞIK": "Işık Örnek",
    "weiss": "Uwe Weiß",
    "weis": "Uwe Weiß",
    "Strauß": "Mo Strauss",
    "Díaz, Ana": "Ana Díaz",
    "diaz,ana": "Ana Díaz",
    "aerlig": "Åsa Ærlig",
    "lukasz": "Łukasz Próbny",
    "soren": "Søren Prøve",
    "duc": "Đức Nguyễn",
    "%_!": "Cy 100%_!",
}


def test_name_is_found_however_it_is_typed(ours):
    for name in NAMES:
        given, family = name.split()
        ours.make("event_badge", given_name=given, family_name=family)
    console = Console(ours, superuser=True)

    for typed, name in TYPED.items():
        in_api = data(ours.api.post("event_badge/search", {"q": typed}))
        in_console = console.get(admin_url("event_badge"), {"q": typed}).context["cl"].result_list

        assert [badge["full_name"] for badge in in_api] == [name], typed
        assert [badge.full_name for badge in in_console] == [name], typed


def test_database_finds_just_what_folding_says(ours):
    chance = random.Random(1)

    def text(longest):
        return "".join(chance.choices("sSßaeoæŒıiİé'’!_%ł見", k=chance.randint(1, longest)))

    with ours.scope():
        event = ours.one("event")
        badges = EventBadge.objects.bulk_create(
            EventBadge(event=event, family_name=text(7), external_id=text(7)) for _ in range(150)
        )
        for word in (text(3) for _ in range(100)):
            for column in ("family_name", "external_id"):
                found = matching(EventBadge.objects.all(), [column], word)

                assert set(found.values_list("pk", flat=True)) == {
                    badge.pk for badge in badges if fold(word) in fold(getattr(badge, column))
                }, word
