import pytest
from django.core.exceptions import ValidationError

from aether.tenancy import models
from aether.tenancy.references import pointer_target
from aether.tenancy.scope import ScopeError, unscoped
from content.models import Post
from users.models import Address


def test_move_to_another_account_is_refused_before_the_database_sees_it():
    with unscoped("test"), pytest.raises(ScopeError, match="never changes account"):
        Post(account_id="theirs")._stamp_account({"account_id": "ours"})


def test_id_without_a_type_asks_for_the_type():
    with pytest.raises(ValidationError, match="Required together with for_id"):
        pointer_target(Address.pointer, Address(for_id="an-id"))


def test_size_is_the_bytes_of_text_and_compact_json(monkeypatch):
    post = Post(id="", title='""', data_json=["é", 1])
    post._not_stored = "x" * 100
    size = len('""["é",1]'.encode())

    monkeypatch.setattr(models, "MAX_RECORD_BYTES", size)
    post._check_size()
    monkeypatch.setattr(models, "MAX_RECORD_BYTES", size - 1)
    with pytest.raises(ValidationError, match="data_json"):
        post._check_size()


def test_record_is_called_by_the_first_label_that_it_has():
    post = Post(id="an-id")

    assert str(post) == "post an-id"
    for column in ("email", "code", "full_name", "title", "name"):
        setattr(post, column, f"its {column}")
        assert str(post) == f"its {column}"


def test_reference_may_be_left_empty_only_if_it_may_be_null():
    def described(field):
        return field.null, field.blank, field.remote_field.related_name

    assert described(models.belongs_to(Post, "parts")) == (False, False, "parts")
    assert described(models.belongs_to(Post, "parts", null=True)) == (True, True, "parts")
    assert described(models.refers_to(Post, "notes")) == (True, True, "notes")
    kind, target = models.pointer_type("kind"), models.pointer_id("target")
    assert (kind.verbose_name, kind.max_length, target.verbose_name) == ("kind", 50, "target")
