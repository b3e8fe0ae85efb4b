from documents.graphql.shapes import pascal_case
from documents.types import document_types

TYPES = sorted(document_types())


def answer(response, status=200):
    assert response.status_code == status, response.content
    assert response.json()["success"] is True
    return response.json()


def failure(response, status):
    """The message of an error, once both of its shapes are checked."""
    assert response.status_code == status, response.content
    body = response.json()
    assert (body["success"], body["data"], body["meta"]["status_code"]) == (False, False, status)
    assert (body["error"], body["message"]) == (body["meta"]["status_name"], body["detail"])
    return body["message"]


def url(record, tail=""):
    return f"/api/documents/{getattr(record, 'pk', record)}{tail}"


def create(api, obj_type, data, **more):
    return api.post("/api/documents", {"type": obj_type, "data": data, **more})


def put(api, record, data, **more):
    return api.request("PUT", url(record), {"data": data, **more})


def query(api, obj_type, **options):
    return api.post("/api/documents/query", {"type": obj_type, **options})


def found(response):
    return [document["id"] for document in answer(response)["data"]]


def graphql(api, text, **variables):
    return api.post("/api/graphql", {"query": text, "variables": variables})


def result(response):
    assert response.status_code == 200, response.content
    assert "errors" not in response.json(), response.content
    return response.json()["data"]


def fault(response):
    """The code and message of the first error."""
    assert response.status_code == 200, response.content
    error = response.json()["errors"][0]
    return error["extensions"]["code"], error["message"]


def field_for_one(obj_type):
    return obj_type[0] + pascal_case(obj_type)[1:]
