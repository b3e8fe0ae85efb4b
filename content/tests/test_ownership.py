import pytest

from tests.support.api import blamed, data, ids, refusal, where
from tests.support.tenants import everything_stored, logged_in, platform_api


@pytest.fixture
def owner(ours):
    return ours.member()


def test_user_gets_a_person_when_first_needed_and_it_is_stamped(ours):
    member = logged_in(ours.browser, ours.make("user", name="Ada Example"))
    someone = ours.make("person")
    assert ids(member.get("journal")) == []
    refusal(member.post("journal", {}), 400)
    assert ours.fresh(member.user).person_id is None

    made = [
        data(member.post(obj_type, ours.payload(obj_type, person_id=someone.pk)))
        for obj_type in ("journal", "post", "post_comment", "activity_log")
    ]

    [person] = data(member.get("person"))
    assert person["full_name"] == "Ada Example"
    assert {record["person_id"] for record in made} == {person["id"]}
    refusal(member.patch(f"journal/{made[0]['id']}", {"person_id": None}), 403)
    assert member.patch(f"journal/{made[0]['id']}", {**made[0], "name": "New"}).status_code == 200


@pytest.mark.parametrize("level", ["trusted", "administrator", "super"])
def test_journal_is_read_by_its_owner_alone(level, owner, ours):
    journal = data(owner.post("journal", {"name": "PRIVATE"}))
    entry = data(
        owner.post(f"journal/{journal['id']}/entry", {"content": "PRIVATE", "public": True})
    )
    other = ours.member(level)
    ours.make("user_role", user_id=other.user.pk, capability_li_json=["*.write", "*.delete"])
    own_entry = data(
        other.post("entry", {"journal_id": data(other.post("journal", {"name": "x"}))["id"]})
    )
    before = everything_stored()

    assert ids(owner.post("entry/search", {"q": "private"})) == [entry["id"]]
    for reply in (
        other.get(f"journal/{journal['id']}"),
        other.get(f"journal/{journal['id']}/entry"),
        other.get(f"entry/{entry['id']}"),
        other.patch(f"entry/{entry['id']}", {"name": "x"}),
        other.patch(f"entry/{own_entry['id']}", {"journal_id": journal["id"]}),
        other.post("entry", {"journal_id": journal["id"]}),
        other.post("address", {"for_type": "journal", "for_id": journal["id"]}),
        other.delete(f"person/{journal['person_id']}", cascade="true"),
    ):
        refusal(reply, 403)
    for obj_type in ("journal", "entry", "audit_entry"):
        assert b"PRIVATE" not in other.get(obj_type).content
    assert everything_stored() == before


def test_owner_edits_their_post_and_publishing_takes_trusted(owner, ours):
    url = f"post/{data(owner.post('post', {'title': 'Mine'}))['id']}"

    assert data(owner.patch(url, {"title": "Edited"}))["title"] == "Edited"
    refusal(ours.member().patch(url, {"title": "Taken"}), 403)
    refusal(owner.patch(url, {"public": True}), 403)
    refusal(owner.post("post", {"title": "x", "public": True}), 403)
    assert data(ours.member("trusted").patch(url, {"public": True}))["public"] is True
    assert data(owner.patch(url, {"public": False}))["public"] is False


def test_comment_belongs_to_its_writer_not_the_posts(owner, ours):
    post = data(owner.post("post", {"title": "Mine"}))
    commenter = ours.member()
    comment = data(commenter.post(f"post/{post['id']}/post_comment", {"content": "Hello"}))

    refusal(owner.patch(f"post_comment/{comment['id']}", {"content": "x"}), 403)
    refusal(owner.delete(f"post/{post['id']}", cascade="true"), 403)
    assert data(commenter.delete(f"post_comment/{comment['id']}")) is True
    assert data(owner.delete(f"post/{post['id']}")) is True


def test_hidden_rows_take_the_write_level_or_ownership(owner, ours):
    hidden = data(owner.post("post", {"title": "Draft", "hide": True}))["id"]
    reader = ours.member()

    for api, sees in ((owner, True), (ours.member("trusted"), True), (reader, False)):
        assert ids(api.get("post", hidden="all")) == ([hidden] if sees else [])
        assert api.get(f"post/{hidden}").status_code == (200 if sees else 403)
    refusal(reader.post("post_comment", {"post_id": hidden, "content": "x"}), 403)


@pytest.mark.parametrize("obj_type", ["post", "post_comment"])
def test_anonymous_author_cannot_be_read_filtered_sorted_or_audited(obj_type, owner, ours):
    signed = ours.make(obj_type, person_id=ours.make("person").pk, notes="mine")
    record = data(owner.post(obj_type, ours.payload(obj_type, anonymous=True, notes="mine")))
    author, url, admin = (
        record["person_id"],
        f"{obj_type}/{record['id']}",
        ours.member("administrator"),
    )

    assert author == owner.user.person_id == data(ours.api.get(url))["person_id"]
    shown = data(admin.get(url))
    assert (shown["person_id"], shown["person_id_random"]) == (None, None)
    assert ids(admin.search(obj_type, where("person_id", "eq", author))) == []
    assert ids(admin.get(obj_type, for_obj_type="person", for_obj_id=author)) == []
    by_author = admin.get(obj_type, notes="mine", order_by_li='{"person_id": "ASC"}')
    assert ids(by_author) == [record["id"], signed.pk]
    trail = admin.get("audit_entry", obj_id=record["id"])
    assert data(trail)
    assert author not in trail.content.decode()
    assert owner.user.pk not in trail.content.decode()
    refusal(admin.patch(url, {"person_id": author}), 403)
    refusal(admin.patch(url, {"anonymous": False}), 403)
    assert admin.patch(url, {**shown, "sort": 1}).status_code == 200
    assert data(owner.get(url))["person_id"] == author
    assert data(owner.patch(url, {"anonymous": False}))["anonymous"] is False


def test_public_anonymous_post_hides_its_author_from_other_accounts(ours, theirs):
    post = ours.make("post", public=True, anonymous=True, person_id=ours.one("person").pk)

    for api in (theirs.api, platform_api(), ours.browser):
        assert data(api.get(f"post/{post.pk}"))["person_id"] is None


def test_owner_reads_but_does_not_write_their_orders(owner, ours):
    ours.one("order_line")
    desk = ours.member("trusted")
    order = data(desk.post(f"person/{owner.user.person_id}/order", {}))
    line = data(desk.post(f"order/{order['id']}/order_line", {"name": "Ticket"}))

    assert (
        ids(owner.get("order"))
        == ids(owner.get(f"person/{owner.user.person_id}/order"))
        == [order["id"]]
    )
    assert ids(owner.get("order_line")) == [line["id"]]
    refusal(owner.patch(f"order/{order['id']}", {"status": "paid"}), 403)
    refusal(owner.post(f"order/{order['id']}/order_line", {"name": "Discount"}), 403)


def test_owner_edits_their_own_person_only(owner, ours):
    own = f"person/{owner.user.person_id}"

    assert data(owner.patch(own, {"pronouns": "they"}))["pronouns"] == "they"
    refusal(owner.patch(own, {"organization_id": ours.make("organization").pk}), 403)
    refusal(owner.get(f"person/{ours.make('person').pk}"), 403)
    refusal(owner.delete(own, cascade="true"), 403)


def test_anonymous_author_is_not_found_by_a_role_or_a_deletion(owner, ours):
    post, author = data(owner.post("post", {"title": "x", "anonymous": True})), owner.user.person_id
    owner.post("journal", {"name": "x"})
    spy, scope = ours.member(), {"for_type": "person", "for_id": author}
    ours.make("user_role", user_id=spy.user.pk, capability_li_json=["post.write"], **scope)

    refusal(spy.patch(f"post/{post['id']}", {}), 403)
    assert blamed(ours.member("trusted").delete(f"person/{author}"), 409) == ["user", "user_role"]
    assert [entry.request_id for entry in ours.all("audit_entry", obj_id=post["id"])] == [None]


def test_owner_cannot_undo_the_takedown_of_a_public_post(owner, ours):
    post = ours.make("post", person_id=owner.user.person_id, public=True, enable=False)

    refusal(owner.patch(f"post/{post.pk}", {"enable": True}), 403)
    assert owner.patch(f"post/{post.pk}", {"enable": True, "public": False}).status_code == 200
