import pytest
from django.db import connection

from aether.db.collation import MARIADB_LOOSE, loose_key
from tests.support.api import ids, where


def test_sqlite_weights_equal_mariadbs_for_every_character(mariadb, db):
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT seq, WEIGHT_STRING(CONVERT(CHAR(seq USING utf32) USING utf8mb4) "
            f"COLLATE {MARIADB_LOOSE}) FROM seq_1_to_200000 WHERE seq NOT BETWEEN 55296 AND 57343"
        )
        weights = cursor.fetchall()

    assert len(weights) > 190_000
    assert [code for code, weight in weights if loose_key(chr(code)) != weight] == []


@pytest.mark.parametrize(
    ("stored", "op", "value", "found"),
    [
        ("José", "eq", "JOSE", True),
        ("Jose\u0301", "eq", "josé", True),
        ("Łukasz Søren", "contains", "lukasz soren", True),
        ("Straße", "eq", "STRASSE", True),
        ("Straße", "contains", "strasse", False),
        ("Иванов", "startswith", "иван", True),
        ("山田太郎", "endswith", "太郎", True),
        ("😀", "eq", "😁", False),
        ("ann ", "eq", "ann", False),
        ("100", "contains", "1%", False),
        ("a\nb", "like", "a_b", True),
        ("a" * 200, "like", "%a" * 60 + "b", False),
    ],
)
def test_text_compares_the_same_on_either_database(stored, op, value, found, ours):
    event = ours.make("event", name=stored)

    assert ids(ours.api.search("event", where("name", op, value))) == ([event.pk] if found else [])
