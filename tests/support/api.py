import json
from copy import copy
from urllib.parse import urlencode

from django.test import Client

from tests.support.openapi import as_documented


class Api:
    """Calls the API with fixed headers: in this process, or over HTTP after `on(server)`.

    Keyword arguments go into the query string. A path with no leading slash is under /v3/crud.
    """

    def __init__(self, headers=None, key=None):
        self.headers = headers or {}
        self.key = key
        self.user = self.token = self._server = None

    def with_headers(self, **headers):
        api = copy(self)
        api.headers = self.headers | {
            name.replace("_", "-"): text for name, text in headers.items()
        }
        return api

    def on(self, server):
        api = copy(self)
        api._server = server
        return api

    def request(self, method, path, body=None, /, **query):
        url = _url(path, query)
        content = b"" if body is None else body if isinstance(body, bytes) else json.dumps(body)
        if self._server:
            return self._server.http.request(method, url, content=content, headers=self.headers)
        response = Client().generic(method, url, content, "application/json", headers=self.headers)
        return as_documented(response)

    def get(self, path, /, **query):
        return self.request("GET", path, **query)

    def post(self, path, body=None, /, **query):
        return self.request("POST", path, body, **query)

    def patch(self, path, body, /, **query):
        return self.request("PATCH", path, body, **query)

    def delete(self, path, /, **query):
        return self.request("DELETE", path, **query)

    def upload(self, path, form, /, **query):
        """Multipart, in this process. `form` maps names to text, uploaded files or lists."""
        return as_documented(Client().post(_url(path, query), form, headers=self.headers))

    def search(self, obj_type, *conditions, **query):
        return self.post(f"{obj_type}/search", {"and": list(conditions)}, **query)


def _url(path, query):
    url = path if path.startswith("/") else f"/v3/crud/{path}"
    return f"{url}?{urlencode(query, doseq=True)}" if query else url


def where(field, op, value=None):
    return {"field": field, "op": op, "value": value}


def data(response, status=200):
    assert response.status_code == status, response.content
    return response.json()["data"]


def ids(response):
    return [record["id"] for record in data(response)]


def refusal(response, status):
    """The `detail` of an error, once its status and envelope are checked."""
    assert response.status_code == status, response.content
    body = response.json()
    assert (body["data"], body["meta"]["success"]) == (False, False)
    assert body["meta"]["status_code"] == status
    return body["detail"]


def blamed(response, status=400):
    """The fields that an error names."""
    refusal(response, status)
    return list(response.json()["meta"]["details"])
