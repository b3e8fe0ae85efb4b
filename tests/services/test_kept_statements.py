"""A read that MariaDB keeps prepared answers as one that is sent whole."""

import pytest
from django.db import ProgrammingError, connection

from aether.db.time_limits import QueryTooSlow, request_limits
from tests.support.api import data

OFTEN = 5


@pytest.fixture(autouse=True)
def statements(mariadb, db):
    from aether.db.backends.mysql import statements

    connection.ensure_connection()
    connection._statements = statements.KeptStatements(connection.connection)
    return statements


def read(sql, *args):
    with request_limits():
        return list(connection.read_directly(sql, args))


def sent(kind):
    with connection.cursor() as cursor:
        cursor.execute(f"SHOW SESSION STATUS LIKE 'Com_{kind}_sql'")
        return int(cursor.fetchone()[1])


def test_usual_read_is_prepared_once_and_takes_each_runs_values():
    texts = ["a", "b", "it's", "?", "%s", "\\", "', 1 -- ", "😀", ""]
    prepared, executed = sent("prepare"), sent("execute")

    for number, text in enumerate(texts):
        assert read("SELECT %s, '?%%', %s", text, number) == [(text, "?%", number)]

    assert (sent("prepare") - prepared, sent("execute") - executed) == (1, len(texts) - 2)


def test_name_that_is_used_again_never_runs_its_former_statement(statements):
    for _ in range(2):
        for number in range(statements.MOST_KEPT + 3):
            answers = [read(f"SELECT {number} + %s", 1) for _ in range(OFTEN)]
            assert answers == [[(number + 1,)]] * OFTEN
        for _ in range(OFTEN):
            with pytest.raises(ProgrammingError, match="no_such_table"):
                read("SELECT %s FROM no_such_table", 1)


def test_read_that_cannot_be_prepared_or_was_forgotten_is_sent_whole(statements):
    assert [read("SELECT DATE %s > 0", "2026-01-01") for _ in range(OFTEN)] == [[(1,)]] * OFTEN
    for _ in range(OFTEN):
        read("SELECT %s", 1)
    with connection.cursor() as cursor:
        cursor.execute(f"DEALLOCATE PREPARE aether_{statements.MOST_KEPT - 1}")

    assert [read("SELECT %s", n) for n in range(OFTEN)] == [[(n,)] for n in range(OFTEN)]


def test_time_limit_holds_for_a_kept_read(settings):
    settings.AETHER_QUERY_SECONDS = 0.5
    sql, executed = "SELECT SUM(seq) FROM seq_1_to_100000000000 WHERE seq < %s", sent("execute")
    for _ in range(OFTEN):
        assert read(sql, 3) == [(3,)]

    with pytest.raises(QueryTooSlow):
        read(sql, 10**11)

    assert sent("execute") - executed == OFTEN - 1  # and so the server, not the alarm, ended it


def test_accounts_that_share_a_kept_search_get_their_own_rows(ours, theirs):
    named = {"and": [{"field": "name", "op": "eq", "value": "summit"}]}
    events = {tenant: tenant.make("event", name="Súmmit") for tenant in (ours, theirs)}
    executed = sent("execute")

    for tenant in [ours, theirs] * OFTEN:
        found = data(tenant.api.post("event/search", named))
        assert [row["id"] for row in found] == [events[tenant].pk]

    assert sent("execute") - executed > 2 * OFTEN
