"""Who may keep something public while changing it, or show it again."""

from aether.access.moderation import ends_publication
from aether.declarations.resources import registry
from aether.declarations.rules import Level
from content.access import require_moderator
from hosted_files.access import end_publication
from tests.access.callers import assert_refusal, member, role

POSTS = registry["post"]


def test_change_by_somebody_who_may_not_publish_ends_publication():
    assert ends_publication(member(), POSTS, ["title", "hide"])
    assert not ends_publication(member(), POSTS, ["hide"])
    assert not ends_publication(member(), registry["event"], ["name"])
    assert not ends_publication(member(Level.TRUSTED), POSTS, ["title"])
    assert not ends_publication(member(Level.AUTHENTICATED, role("post.write")), POSTS, ["title"])


def test_author_undoes_a_takedown_only_as_a_moderator():
    author = member(person_id="author")

    assert_refusal("taken down", require_moderator, author, POSTS, "author")
    assert_refusal("", require_moderator, author, POSTS, "another")
    assert_refusal("", require_moderator, member(), POSTS, None)
    assert_refusal("", require_moderator, member(Level.TRUSTED, person_id="a"), POSTS, "a")


def test_members_new_file_ends_the_publication_of_that_record_alone(ours):
    post, other = ours.make("post", public=True), ours.make("post", public=True)

    with ours.scope():
        end_publication(member(Level.TRUSTED), "post", other.pk)
        end_publication(member(), "no type", other.pk)
        end_publication(member(), "post", post.pk)

    assert (ours.fresh(post).public, ours.fresh(other).public) == (False, True)
