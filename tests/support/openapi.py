"""Holds every reply that any test gets in this process to the committed OpenAPI document."""

import json
import re
from functools import cache

import jsonschema_rs

from aether.openapi import DOCUMENT_PATH

DOCUMENT = json.loads(DOCUMENT_PATH.read_text())
_REFERENCE = re.compile(r'"#/components/schemas/([^"/]+)')


def as_documented(response):
    request = response.request
    if response.streaming or response.get("Content-Type") != "application/json":
        return response
    # A file of JSON, and the one reply that the document says it leaves out.
    if response.has_header("Content-Disposition") or "return_obj" in request["QUERY_STRING"]:
        return response
    path = template_for(request["PATH_INFO"])
    validator = _validator(path, request["REQUEST_METHOD"].lower(), str(response.status_code))
    if validator and response.content:
        validator.validate(json.loads(response.content))
    return response


def template_for(path):
    path = path.rstrip("/")
    candidates = _templates().get(_group(path), ())
    return next((template for pattern, template in candidates if pattern.fullmatch(path)), None)


def _group(path):
    """CRUD's hundreds of routes are looked up by type."""
    return path.split("/")[3] if path.startswith("/v3/crud/") else None


@cache
def _templates():
    """The most literal first."""
    groups = {}
    for template in sorted(DOCUMENT["paths"], key=lambda template: template.count("{")):
        path = template.rstrip("/")
        groups.setdefault(_group(path), []).append(
            (re.compile(re.sub(r"\{\w+\}", "[^/]+", path)), template)
        )
    return groups


@cache
def _validator(path, method, status):
    replies = DOCUMENT["paths"].get(path, {}).get(method, {}).get("responses", {})
    if status in replies:
        schema = replies[status]["content"]["application/json"]["schema"]
    elif status >= "400":
        schema = {"$ref": "#/components/schemas/Error"}
    else:
        assert not replies, f"{method} {path} is not documented to answer {status}"
        return None
    return _compiled(json.dumps(schema))


@cache
def _compiled(schema_text):
    """With only the components that it refers to: compiling them all takes far longer."""
    schemas, waiting = {}, _REFERENCE.findall(schema_text)
    for name in waiting:
        if name not in schemas:
            schemas[name] = DOCUMENT["components"]["schemas"][name]
            waiting += _REFERENCE.findall(json.dumps(schemas[name]))
    schema = {**json.loads(schema_text), "components": {"schemas": schemas}}
    return jsonschema_rs.Draft202012Validator(schema, validate_formats=True)
