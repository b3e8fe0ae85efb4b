import random
import time
from contextlib import suppress
from threading import Event

import pytest
from django.db import connection, transaction

from live.tests.reader import Reader
from tests.support.processes import at_once, wait_for

pytestmark = pytest.mark.usefixtures("transactional_db")

WRITERS, ROUNDS = 8, 12


class Undo(Exception):
    pass


def test_readers_get_every_committed_change_once_and_in_one_order(mariadb, ours):
    readers = [Reader(ours.api, limit=7) for _ in range(2)]
    heard, committed, finished, has_begun = [[], []], [], [], Event()

    def write(seed):
        chance, mine = random.Random(seed), []
        has_begun.wait()
        for _ in range(ROUNDS):
            with suppress(Undo), transaction.atomic():
                site = ours.change(ours.make("site"), name="Changed")
                time.sleep(chance.uniform(0, 0.02))
                if chance.random() < 0.25:
                    raise Undo
                mine += [("create", "site", site.pk), ("update", "site", site.pk)]
        committed.append(mine)

    def write_for_long():
        with transaction.atomic():
            site = ours.make("site")
            has_begun.set()
            # Both readers pass it while it is open, so neither they nor the writers wait for it.
            wait_for(lambda: len(committed) == WRITERS)
            wait_for(lambda: all(len(got) == sum(map(len, committed)) for got in heard))
        committed.append([("create", "site", site.pk)])

    def read(number):
        while len(finished) <= WRITERS:
            heard[number] += readers[number].changes()
            time.sleep(0.01)
        heard[number] += readers[number].changes()

    def play(part):
        if part > WRITERS:
            return read(part - WRITERS - 1)
        try:
            return write(part) if part else write_for_long()
        finally:
            finished.append(part)

    at_once(WRITERS + 3, play)

    assert heard[0] == heard[1]
    assert sorted(heard[0]) == sorted(change for mine in committed for change in mine)
    assert WRITERS * ROUNDS < len(heard[0]) < WRITERS * ROUNDS * 2
    for mine in committed:
        assert [change for change in heard[0] if change in mine] == mine
    assert heard[0][-1:] == committed[-1]


def test_reader_does_not_wait_for_sqlites_writer(ours):
    if connection.vendor != "sqlite":
        pytest.skip("needs SQLite")
    reader, is_held, is_answered = Reader(ours.api), Event(), Event()
    site = ours.make("site")

    def play(part):
        if part:
            is_held.wait()
            meanwhile = reader.changes()
            is_answered.set()
            return meanwhile
        with transaction.atomic():
            is_held.set()
            return is_answered.wait(30)

    assert at_once(2, play) == [True, []]
    assert reader.changes() == [("create", "site", site.pk)]
