import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from documents.tests.calls import answer, create, failure, found, put, query, url
from tests.support.api import data
from tests.support.tenants import everything_stored


def status_of(response, status=200):
    return answer(response, status)["data"]["_meta"]["status"]


def test_site_generator_builds_from_the_published_posts(ours):
    public = ours.make("post", public=True)
    for values in ({}, {"public": True, "hide": True}, {"public": True, "enable": False}):
        ours.make("post", **values)
    api = ours.key(permissions=["read"])

    page = answer(api.get("/api/documents", type="post", perspective="published"))

    [document] = page["data"]
    record = data(api.get(f"post/{public.pk}"))
    assert document.pop("_meta") == {
        "type": "post",
        "status": "published",
        "organizationId": ours.id,
        "createdAt": record["created_on"],
        "updatedAt": record["updated_on"],
        "publishedAt": record["published_on"],
    }
    assert document == {n: v for n, v in record.items() if "_random" not in n and n != "post_id"}
    assert len(found(api.get("/api/documents", type="post"))) == 4
    assert len(found(api.get("/api/documents", type="post", status="draft"))) == 3
    assert found(api.get("/api/documents", type="post", status="published")) == [public.pk]


def test_agency_reads_its_clients_articles_in_one_request(ours, theirs, make_tenant):
    clients = [make_tenant("One", ours), make_tenant("Two", ours)]
    articles = [tenant.make("archive_content", public=True).pk for tenant in (*clients, theirs)]
    clients[0].make("archive_content")

    def ask(**options):
        return query(ours.api, "article", perspective="published", sort="createdAt", **options)

    assert found(ask(includeChildOrganizations=True)) == articles[:2]
    assert found(ask(filterOrganizationIds=[clients[1].id])) == [articles[1]]
    assert found(ask()) == []
    failure(ask(filterOrganizationIds=[theirs.id]), 403)
    both = ",".join(client.id for client in clients)
    listed = ours.api.get("/api/documents", type="article", filterOrganizationIds=both, depth=1)
    assert {d["archive"]["account_id"] for d in answer(listed)["data"]} == {c.id for c in clients}


def test_publishing_bot_publishes_and_does_nothing_else(ours):
    post, event = ours.make("post"), ours.make("event", hide=True)
    bot = ours.key(capabilities=["document.publish"])

    assert status_of(bot.post(url(post, "/publish"))) == "published"
    before = everything_stored()
    for refused in (
        bot.delete(url(post, "/publish")),
        put(bot, post, {"title": "Mine"}),
        put(bot, post, {"extra": 1}, publish=True),
        bot.delete(url(post)),
        create(bot, "post", {"title": "New"}, publish=True),
        bot.post(url(event, "/publish")),
    ):
        failure(refused, 403)
    assert everything_stored() == before


def test_published_on_is_set_each_time_public_turns_on(ours):
    post = ours.make("post")

    def published_at(response):
        return answer(response)["data"]["_meta"]["publishedAt"]

    first = published_at(ours.api.post(url(post, "/publish")))

    assert published_at(put(ours.api, post, {"title": "Live", "published_on": None})) == first
    assert published_at(ours.api.delete(url(post, "/publish"))) is None
    assert published_at(put(ours.api, post, {}, publish=True)) > first
    with ours.scope():
        type(post).objects.update(published_on=None)  # as the first release left it
    document = answer(ours.api.get(url(post)))["data"]
    assert document["_meta"]["publishedAt"] == document["created_on"]


@pytest.mark.parametrize(
    ("obj_type", "values"),
    [("post", {"hide": True}), ("post", {"enable": False}), ("event", {"enable": False})],
)
def test_what_cannot_be_shown_cannot_be_published(obj_type, values, ours):
    record = ours.make(obj_type, **{"hide": obj_type == "event", **values})
    api, before = ours.api, everything_stored()

    for response in (
        api.post(url(record, "/publish")),
        put(api, record, {"sort": 5}, publish=True),
        create(api, obj_type, ours.payload(obj_type, **values), publish=True),
    ):
        assert "cannot be published" in failure(response, 409)
    assert everything_stored() == before


def test_unknown_fields_become_extras(ours):
    sent = {"title": "Launch", "email": "a@example.org", "source": "web", "_meta": {"type": "x"}}

    made = answer(create(ours.api, "event", sent), 201)
    changed = answer(put(ours.api, made["data"]["id"], {"source": "mail", "seats": 3}))

    assert (made["data"]["name"], made["data"]["hide"]) == ("Launch", True)
    assert made["data"]["data_json"] == {"email": "a@example.org", "source": "web"}
    assert [text.split()[0] for text in made["validation"]["warnings"]] == ["email", "source"]
    assert changed["data"]["data_json"] == {"email": "a@example.org", "source": "mail", "seats": 3}


def test_extras_never_replace_data_that_is_not_an_object(ours):
    event = ours.make("event", data_json=[1, 2])

    assert "not an object" in failure(put(ours.api, event, {"source": "web"}), 400)
    assert ours.fresh(event).data_json == [1, 2]


def test_data_cannot_publish_a_draft(ours):
    made = create(ours.api, "post", {"title": "Early", "public": True})

    assert status_of(made, 201) == "draft"
    assert "publish decides" in made.json()["validation"]["warnings"][0]


def test_nested_document_can_be_sent_back_whole(ours):
    talk = ours.one("event_presentation")
    document = answer(ours.api.get(url(talk), depth=2))["data"]
    before = everything_stored()

    sent_back = answer(put(ours.api, talk, document, publish=False))

    assert document["event_session"]["event"]["id"] == talk.event_id
    assert sent_back["validation"] == {"isValid": True, "errors": [], "warnings": []}
    assert everything_stored() == before


def test_nesting_takes_the_right_to_read_and_fits_the_perspective(ours):
    session = ours.one("event_session")
    ours.change(ours.one("event"), hide=True)

    def event_for(api, **options):
        return answer(api.get(url(session), depth=1, **options))["data"]["event"]

    assert event_for(ours.api)["id"] == session.event_id
    assert event_for(ours.api, perspective="published") is None
    assert event_for(ours.key(capabilities=["event_session.read"])) is None
    assert event_for(ours.member()) is None
    assert "event" not in answer(ours.api.get(url(session)))["data"]


def test_another_accounts_public_article_comes_without_its_archive(ours, theirs):
    article = theirs.make("archive_content", public=True)

    document = answer(ours.api.get(url(article), depth=5))["data"]

    assert (document["name"], document["archive"]) == (article.name, None)


def test_statements_for_nesting_do_not_grow_with_the_rows(ours):
    def statements():
        with CaptureQueriesContext(connection) as captured:
            page = answer(query(ours.api, "event_presentation", depth=3, limit=200))["data"]
        assert all(d["event_session"]["event"]["id"] == d["event_id"] for d in page)
        return len(page), len(captured)

    def add_talks(count):
        for session in ours.make_many("event_session", count):
            ours.make("event_presentation", event_session_id=session.pk)

    add_talks(1)
    statements()  # notes the key's use
    _, for_one = statements()
    add_talks(99)

    assert statements() == (100, for_one)


def test_draft_journal_and_unknown_id_are_not_found(ours):
    failure(ours.api.get(url(ours.make("post")), perspective="published"), 404)
    for record in (ours.one("journal"), ours.one("journal_entry"), ours.one("person"), "x" * 20):
        assert failure(ours.api.get(url(record)), 404) == "No document has this ID."
    assert "Unknown document type" in failure(query(ours.api, "journal"), 400)


def test_pages_and_sorting(ours):
    ids = [ours.make("event", name=name, sort=1).pk for name in "bac"]
    ours.change(ours.all("event")[0], code="touched")

    second = answer(ours.api.get("/api/documents", type="event", sort="name", limit=2, page=2))

    assert [d["id"] for d in second["data"]] == [ids[2]]
    assert second["pagination"] == {
        "total": 3,
        "page": 2,
        "pageSize": 2,
        "totalPages": 2,
        "hasNextPage": False,
        "hasPrevPage": True,
    }
    assert found(query(ours.api, "event")) == [ids[0], ids[2], ids[1]]
    assert found(query(ours.api, "event", sort=["sort", "-name"], offset=1)) == ids[:2]
    for options in ({"pageSize": 2}, {"page": 9}):
        assert answer(query(ours.api, "event", **options))["pagination"]["total"] == 3


def test_where_operators_and_meta_names(ours):
    a = ours.make("event", name="Ångström 100%", code="a", status="draft", sort=1).pk
    b = ours.make("event", name="Bravo", code="b", hide=True, sort=2).pk
    c = ours.make("event", name="Charlie", code=None).pk
    cases = [
        ({"name": "angstrom 100%"}, [a]),
        ({"code": ["a", "b"]}, [a, b]),
        ({"code": {"not_equals": "a"}}, [b, c]),
        ({"code": {"not_in": ["A", "x"]}}, [b, c]),
        ({"code": {"not_in": []}}, [a, b, c]),
        ({"code": {"exists": False}}, [c]),
        ({"sort": {"greater_than": 1}}, [b]),
        ({"sort": {"greater_than_equal": 1, "less_than": 2}}, [a]),
        ({"sort": {"less_than_equal": 2}}, [a, b]),
        ({"name": {"like": "_ra%"}}, [b]),
        ({"name": {"contains": "%"}}, [a]),
        ({"or": [{"name": {"starts_with": "b"}}, {"name": {"ends_with": "IE"}}]}, [b, c]),
        ({"and": [{"code": "a"}, {"sort": 2}]}, []),
        ({"status": "draft"}, [a]),  # the event's own column
        ({"_meta.status": "draft"}, [b]),
        ({"_meta": {"status": "published"}}, [a, c]),
        ({"publishedAt": {"greater_than": "2001-01-01T00:00:00Z"}}, [a, c]),
        ({"publishedAt": {"exists": False}, "type": "event", "organizationId": ours.id}, [b]),
    ]

    for where, expected in cases:
        assert found(query(ours.api, "event", where=where, sort="createdAt")) == expected, where
    assert found(query(ours.api, "event", sort="_meta.type,-publishedAt")) == [c, a, b]
    assert found(query(ours.api, "event", sort="_meta.status,name")) == [b, a, c]


def nested_groups(depth):
    return {"or": [nested_groups(depth - 1)]} if depth else {"sort": 1}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"type": "poem"}, "Unknown document type: poem"),
        ({"where": {"colour": 1}}, "colour: Unknown field"),
        ({"where": {"name": {"near": "x"}}}, "Unknown operator: near"),
        ({"where": {"name": {}}}, "Needs an operator"),
        ({"where": {"name": None}}, "exists: false"),
        ({"where": {"sort": {"contains": "1"}}}, "contains does not apply"),
        ({"where": {"sort": {"exists": "yes"}}}, "true or false"),
        ({"where": {"or": {"sort": 1}}}, "Must be a list"),
        ({"where": nested_groups(11)}, "depth limit"),
        ({"where": {"or": [{"sort": 1}] * 501}}, "500 conditions"),
        ({"sort": "data_json"}, "cannot be sorted"),
        ({"sort": "-"}, "empty name"),
        ({"sort": 3}, "sort: Must be"),
        ({"pageSize": 501}, "pageSize"),
        ({"depth": 6}, "depth"),
        ({"page": 2, "offset": 3}, "offset"),
        ({"perspectiv": "published"}, "perspectiv: Unknown parameter"),
    ],
)
def test_bad_query_names_its_cause(options, cause, ours):
    assert cause in failure(
        ours.api.post("/api/documents/query", {"type": "event", **options}), 400
    )


def test_bad_parameters_and_data_write_nothing(ours):
    event = ours.one("event")
    api, before = ours.api, everything_stored()

    for response, cause in [
        (api.get("/api/documents"), "type"),
        (api.get("/api/documents", type="post", pageSize=201), "pageSize"),
        (api.get("/api/documents", type="post", select="id"), "select"),
        (api.delete(url(event), cascade="true"), "cascade"),
        (create(api, "post", {"content": "No title"}), "title"),
        (create(api, "post", ["title"]), "data"),
        (create(api, "event", {"title": "A", "name": "B"}), "contradicts"),
        (put(api, event, {"sort": "high", "extra": 1}), "sort"),
        (api.post("/api/documents", b"{"), "not valid JSON"),
    ]:
        assert cause in failure(response, 400)
    assert everything_stored() == before


def test_nesting_that_would_repeat_a_large_record_is_refused(ours):
    event = ours.make("event", description="x" * 1_000_000)
    ours.make_many("event_location", 101, event_id=event.pk)

    assert "100 MB" in failure(query(ours.api, "event_location", depth=1, limit=200), 400)


def test_document_in_use_is_not_deleted(ours):
    session = ours.one("event_session")

    message = failure(ours.api.delete(url(session.event_id)), 409)

    assert message == "This event is still used by event_location, event_session."
    assert "deleted" in answer(ours.api.delete(url(session)))["message"]


def test_if_match_and_idempotency_key_hold(ours):
    post = ours.make("post")
    etag = ours.api.get(url(post))["ETag"]
    assert ours.api.with_headers(if_none_match=etag).get(url(post)).status_code == 304
    once = ours.api.with_headers(idempotency_key="one", if_match=etag)

    first, again = (put(once, post, {"title": "Two"}, publish=True) for _ in range(2))

    assert (status_of(first), again["Idempotent-Replayed"]) == ("published", "true")
    assert first["ETag"] == ours.api.get(f"post/{post.pk}")["ETag"]
    stale = ours.api.with_headers(if_match=etag)
    for response in (
        put(stale, post, {"extra": 1}),
        stale.delete(url(post, "/publish")),
        stale.delete(url(post)),
    ):
        failure(response, 412)
    creating = ours.api.with_headers(idempotency_key="two")
    assert (
        len({answer(create(creating, "post", {"title": "A"}), 201)["data"]["id"] for _ in "12"})
        == 1
    )


def test_browsers_may_send_put(ours, settings):
    settings.CORS_ALLOWED_ORIGINS = ["https://app.example.org"]
    headers = {"origin": "https://app.example.org", "access-control-request-method": "PUT"}

    assert "PUT" in Client().options(url("x"), headers=headers)["Access-Control-Allow-Methods"]
