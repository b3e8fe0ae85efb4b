import tracemalloc

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from graphql import build_client_schema, build_schema, get_introspection_query

from documents.tests.calls import failure, fault, graphql, result
from tests.support.api import Api
from tests.support.tenants import everything_stored


def test_defaults_are_the_published_ones_newest_first(ours):
    draft, first, second = (ours.make("post", public=public) for public in (False, True, True))
    text = """query($draft: ID!) {
        allPost { id title type status publishedAt createdAt __typename _meta { organizationId } }
        hidden: post(id: $draft) { id }
        shown: post(id: $draft, perspective: "draft", depth: 3) { status publishedAt }
        absent: post(id: "nothing") { id } }"""

    found = result(graphql(ours.key(permissions=["read"]), text, draft=draft.pk))

    assert [post["id"] for post in found["allPost"]] == [second.pk, first.pk]
    assert found["allPost"][1] == {
        "id": first.pk,
        "title": first.title,
        "type": "post",
        "status": "published",
        "publishedAt": first.published_on.isoformat().replace("+00:00", "Z"),
        "createdAt": first.created_on.isoformat().replace("+00:00", "Z"),
        "__typename": "Post",
        "_meta": {"organizationId": ours.id},
    }
    assert (found["hidden"], found["absent"]) == (None, None)
    assert found["shown"] == {"status": "draft", "publishedAt": None}


def test_own_status_column_large_amounts_and_json(ours):
    ours.make("order_line", unit_amount=5_000_000_000, quantity=1, data_json={"a": [1, "é"]})
    text = """{ allOrderLine(where: {amount: {greater_than: 4000000000},
                                    OR: [{_meta: {status: {equals: "published"}}}]}) {
        amount data_json order { status _meta { status } } } }"""

    assert result(graphql(ours.api, text))["allOrderLine"] == [
        {
            "amount": 5_000_000_000,
            "data_json": {"a": [1, "é"]},
            "order": {"status": "open", "_meta": {"status": "published"}},
        }
    ]


def test_childrens_articles_and_their_references(ours, make_tenant):
    child = make_tenant("Client", ours)
    article = child.make("archive_content", public=True)
    text = "{ allArticle(includeChildOrganizations: true) { id archive { id } } }"

    assert result(graphql(ours.api, text))["allArticle"] == [
        {"id": article.pk, "archive": {"id": article.archive_id}}
    ]


def test_statements_for_references_do_not_grow_with_the_rows(ours):
    text = """{ all: allEventPresentation(limit: 100) {
        event { name } event_session { event { id } } again: event_session { id } } }"""

    def statements():
        with CaptureQueriesContext(connection) as captured:
            talks = result(graphql(ours.api, text))["all"]
        return len({talk["again"]["id"] for talk in talks}), len(captured)

    def add_talks(count):
        for session in ours.make_many("event_session", count):
            ours.make("event_presentation", event_session_id=session.pk)

    add_talks(1)
    statements()  # notes the key's use
    _, for_one = statements()
    add_talks(99)

    assert statements() == (100, for_one)


def test_each_mutation_is_a_transaction_of_its_own(ours):
    session = ours.one("event_session")
    text = f"""mutation {{
        a: createEvent(data: {{title: "Kept"}}, publish: true) {{ name hide }}
        b: createEvent(data: {{name: "Undone", enable: false}}, publish: true) {{ id }}
        c: deleteEvent(id: "{session.event_id}") {{ success }}
        d: updatePost(id: "{"x" * 20}", data: {{}}) {{ id }}
        e: createPost(data: {{}}) {{ id }} }}"""

    reply = graphql(ours.api, text).json()

    assert reply["data"] == {"a": {"name": "Kept", "hide": False}, **dict.fromkeys("bcde")}
    assert {error["path"][0]: error["extensions"]["code"] for error in reply["errors"]} == {
        "b": "CONFLICT",
        "c": "CONFLICT",
        "d": "NOT_FOUND",
        "e": "BAD_REQUEST",
    }
    assert len(ours.all("event")) == 2


def test_repeated_mutation_runs_once_and_a_query_is_never_replayed(ours):
    api = ours.api.with_headers(idempotency_key="same")
    listing = '{ allPost(perspective: "draft") { title } }'
    assert result(graphql(api, listing))["allPost"] == []

    for _ in range(2):
        result(graphql(api, 'mutation { createPost(data: {title: "Once"}) { id } }'))

    assert result(graphql(api, listing))["allPost"] == [{"title": "Once"}]


CREATE = 'createPost(data: {title: "x"}) { id }'
MUTATIONS = [
    {"query": f"mutation {{ {CREATE} }}"},
    {"query": f"# query\n\ufeff,mutation Query {{ allPost: {CREATE} }}"},
    {"query": f"mutation {{ ...A }} fragment A on Mutation {{ ... on Mutation {{ {CREATE} }} }}"},
    {"query": f"query A {{ __typename }} mutation B {{ {CREATE} }}", "operationName": "B"},
    {"query": 'mutation { deletePost(id: "x") @skip(if: true) { success } }'},
    {"query": "mutation { ...A } fragment A on Mutation { ...A nonsense }"},
    {"query": "mutation { __typename }"},
]


@pytest.mark.parametrize("body", MUTATIONS)
def test_read_keys_mutation_is_403_however_it_is_written(body, ours):
    response = ours.key(permissions=["read"]).post("/api/graphql", body)

    failure(response, 403)
    assert response.json()["errors"][0]["extensions"]["code"] == "FORBIDDEN"
    assert ours.all("post") == []


def test_nothing_runs_if_the_key_lacks_one_of_the_mutations(ours):
    api = ours.key(capabilities=["document.create"])
    text = f'mutation {{ {CREATE} deletePost(id: "x") {{ success }} }}'

    assert "post.delete" in failure(graphql(api, text), 403)
    assert ours.all("post") == []
    failure(graphql(Api({"x-api-key": "wrong"}), "{ __typename }"), 403)


def doubling(levels):
    steps = (f"fragment F{n} on Event {{ ...F{n + 1} ...F{n + 1} }}" for n in range(levels))
    return f"{{ allEvent {{ ...F0 }} }} {' '.join(steps)} fragment F{levels} on Event {{ id }}"


def aliases(count, field):
    return " ".join(f"a{number}: {field}" for number in range(count))


BAD = {
    "type": ("{ allPoem { id } }", "allPoem"),
    "field": ("{ allPost { colour } }", "colour"),
    "operator": ('{ allPost(where: {title: {near: "x"}}) { id } }', "near"),
    "broken": ("{ allPost { id ", "Syntax Error"),
    "cycle": ("{ allPost { ...A } } fragment A on Post { ...A }", "within itself"),
    "aliases": (f"{{ {aliases(10_000, 'allPost { id }')} }}", "2000 tokens"),
    "brackets": ("{ a" * 600 + "}" * 600, "deep"),
    "roots": (f"{{ {aliases(21, 'allPost { id }')} }}", "20 root fields"),
    "values": (f"query($n: Int) {{ allPost(limit: $n) {{ {aliases(101, 'id')} }} }}", "50,000"),
    "doubling": (doubling(60), "50,000"),
    "limit": ("{ allPost(limit: 501) { id } }", "limit"),
    "offset": ("{ allPost(offset: -1) { id } }", "offset"),
    "perspective": ('{ allPost(perspective: "all") { id } }', "perspective"),
    "sort": ('{ allPost(sort: "colour") { id } }', "colour"),
    "time": ('{ allPost(where: {createdAt: {equals: "soon"}}) { id } }', "ISO 8601"),
    "variable": ("query($n: String!) { post(id: 1, perspective: $n) { id } }", "$n"),
    "nul": ('mutation { createPost(data: {title: "\\u0000"}) { id } }', "NUL"),
    "infinite": ('mutation { createPost(data: {title: "a", data_json: 1e999}) { id } }', "finite"),
    "two": ("query A { __typename } query B { __typename }", "operation name"),
    "subscription": ("subscription { allPost { id } }", "subscription"),
    "long": (f'{{ post(id: "{"x" * 1_000_000}") {{ id }} }}', "1,000,000 characters"),
}


@pytest.mark.parametrize("case", BAD)
def test_bad_query_names_its_cause_in_little_memory(case, ours):
    text, cause = BAD[case]
    result(graphql(ours.api, "{ allPost { id } }"))  # builds the schema
    before = everything_stored()

    tracemalloc.start()
    try:
        code, message = fault(graphql(ours.api, text, n=500))
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()

    assert (code, cause in message) == ("BAD_REQUEST", True), message
    assert peak < 30_000_000
    assert everything_stored() == before


def test_depth_counts_through_fragments(ours, monkeypatch):
    # No chain of references is ten long, so the limit is lowered to reach it.
    monkeypatch.setattr("documents.graphql.limits.MAX_DEPTH", 3)
    fragment = "fragment A on EventPresentation { event_session { %s } }"

    result(graphql(ours.api, "{ allEventPresentation { ...A } } " + fragment % "id"))
    text = "{ allEventPresentation { ...A } } " + fragment % "event { id }"
    assert "depth limit" in fault(graphql(ours.api, text))[1]


def test_aliases_of_a_large_value_stop_at_the_replys_budget(ours):
    ours.make("post", public=True, content="x" * 1_000_000)

    assert "100 MB" in fault(graphql(ours.api, f"{{ allPost {{ {aliases(200, 'content')} }} }}"))[1]


def test_introspection_matches_the_schema_text_and_has_a_budget(ours, monkeypatch):
    seen = build_client_schema(result(graphql(ours.api, get_introspection_query())))
    printed = build_schema(ours.api.get("/api/graphql/schema.graphql").content.decode())

    assert seen.query_type.fields.keys() == printed.query_type.fields.keys()
    assert {"eventSession", "allEventSession"} <= printed.query_type.fields.keys()
    assert not {"Journal", "JournalEntry", "Person"} & printed.type_map.keys()
    monkeypatch.setattr("documents.graphql.executor._MAX_FIELDS_RESOLVED", 1_000)
    assert "1,000 values" in fault(graphql(ours.api, get_introspection_query()))[1]


def test_unexpected_error_shows_no_detail(ours, monkeypatch, caplog):
    monkeypatch.setattr("documents.graphql.resolvers.DocumentList", lambda *_: {}["secret"])

    response = graphql(ours.api, "{ allPost { id } }")

    assert fault(response) == ("INTERNAL_SERVER_ERROR", "The server met an unexpected error.")
    assert ("secret" in caplog.text, b"secret" in response.content) == (True, False)


def test_body_that_is_no_graphql_request_is_400(ours):
    for body in ({}, {"query": 1}, [{"query": "{ __typename }"}], {"query": "{a}", "variables": 1}):
        failure(ours.api.post("/api/graphql", body), 400)
