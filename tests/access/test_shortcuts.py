"""The quick ways to read and to save keep the checks of the long ways."""

import pytest
from django.core.exceptions import ValidationError
from django.db import connection

from aether.db.params import Param
from aether.tenancy import models
from aether.tenancy.prepared import PreparedQuery, load_instance
from aether.tenancy.scope import ScopeError, reading_scope
from content.models import Post


def test_loaded_row_of_another_account_is_refused_if_the_sql_lets_it_through(
    ours, theirs, monkeypatch
):
    post, first = theirs.make("post"), PreparedQuery.first

    def leaking(query, **values):
        with reading_scope([theirs.id]):
            return first(query, **values)

    monkeypatch.setattr(PreparedQuery, "first", leaking)

    with ours.scope(), pytest.raises(ScopeError, match="outside the scope"):
        load_instance(Post, post.pk)


def test_direct_read_is_given_the_scope_and_may_leave_the_query_to_a_cursor(ours, monkeypatch):
    post, asked, answers = ours.make("post"), [], [[("read directly",)], [], None]
    query = PreparedQuery(lambda: Post.objects.filter(pk=Param("id")).values_list("pk"))

    def read_directly(sql, params):
        asked.append(params)
        return answers.pop(0)

    monkeypatch.setattr(connection, "read_directly", read_directly, raising=False)

    with ours.scope():
        assert [query.first(id=post.pk) for _ in range(3)] == [("read directly",), None, (post.pk,)]
    assert asked == [[ours.id, post.pk]] * 3


def test_text_and_json_count_together_toward_the_limit_on_size(ours, monkeypatch):
    monkeypatch.setattr(models, "MAX_RECORD_BYTES", 10_000)

    with pytest.raises(ValidationError, match="over its limit"):
        ours.make("post", content="x" * 6000, data_json=["x" * 6000])
