"""Schemathesis against a real server: no crash, and no reply that breaks the document.

Quick by default: the actions and a few types. FUZZ_EXAMPLES=50 tries every operation that often.
"""

import os
from collections import Counter
from uuid import uuid4

import hypothesis
import pytest
import schemathesis
from hypothesis import strategies
from schemathesis import GenerationMode
from schemathesis.specs.openapi import checks

from aether.declarations.resources import registry
from tests.support.novi import MEMBER, NoviStandIn
from tests.support.openapi import DOCUMENT

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "0"))
QUICK_TYPES = ("event_exhibit_tracking", "user", "site", "order_line", "lu_country")
CHECKS = [checks.response_schema_conformance, checks.status_code_conformance]
EVERYTHING = ["*.write", "*.delete", "email.send", "api_key.manage"]
SHARES = 4 if EXAMPLES else 2  # so that the test processes divide the work


def chosen_operations():
    for path, item in DOCUMENT["paths"].items():
        is_quick = not path.startswith("/v3/crud/") or (
            path.split("/")[3] in QUICK_TYPES and "parent_id" not in path
        )
        if (EXAMPLES or is_quick) and "novi_member" not in path:
            yield from ((path, method) for method in item)


def use_real_records(case, tenant):
    """Made-up IDs would rarely get past the 404."""
    parts = case.path.split("/")
    for name in case.path_parameters or ():
        obj_type = {"file_id": "hosted_file", "key_id": None}.get(
            name, parts[parts.index(f"{{{name}}}") - 1]
        )
        if obj_type in registry:
            fresh = case.method == "DELETE" and name != "parent_id" and obj_type != "account"
            case.path_parameters[name] = (tenant.make if fresh else tenant.one)(obj_type).pk
    for name in ("Authorization", "If-Match", "Range"):
        (case.headers or {}).pop(name, None)
    for name in ("filter_account_ids", "cursor", "for_obj_type", "for_obj_id"):
        (case.query or {}).pop(name, None)
    if isinstance(case.body, dict):
        for name in case.body:
            if name.endswith("_id") and name.removesuffix("_id") in registry:
                case.body[name] = tenant.one(name.removesuffix("_id")).pk


def fuzz(operation, server, api, prepare, statuses):
    modes = [operation.as_strategy(generation_mode=mode) for mode in GenerationMode]

    @hypothesis.given(strategies.one_of(modes), strategies.sampled_from([True, True, True, False]))
    @hypothesis.settings(max_examples=EXAMPLES or 6, phases=[hypothesis.Phase.generate])
    def attempt(case, with_real_records):
        if with_real_records:
            prepare(case)
        response = case.call(base_url=server.url, headers=api.headers)
        statuses[response.status_code] += 1
        # The contract's own 500: a login mail that cannot go.
        excused = (
            operation.path.endswith("email_auth_key_url") and "unexpected" not in response.text
        )
        assert response.status_code < 500 or excused, (case.as_curl_command(), server.log[-3000:])
        case.validate_response(response, checks=CHECKS)

    attempt()


@pytest.mark.parametrize("share", range(SHARES))
def test_no_crash_and_no_undocumented_reply(share, serve, make_tenant):
    server, statuses = serve(), Counter()
    schema = schemathesis.openapi.from_dict(DOCUMENT)

    for path, method in list(chosen_operations())[share::SHARES]:
        tenant = make_tenant("Fuzzed")
        api = tenant.key(capabilities=EVERYTHING).with_headers(x_account_id=tenant.id)
        fuzz(
            schema[path][method], server, api, lambda c, t=tenant: use_real_records(c, t), statuses
        )

    print(dict(statuses))  # noqa: T201
    assert min(statuses[200], statuses[400]) > 20, "the requests should get far enough to matter"


def test_novi_check_against_a_stand_in(serve, ours):
    """Apart from the rest, where the fuzzer writes Novi addresses that must never be called."""
    server, statuses = serve(AETHER_ALLOW_PRIVATE_URLS="on"), Counter()
    [path] = [path for path in DOCUMENT["paths"] if "novi_member" in path]
    operation = schemathesis.openapi.from_dict(DOCUMENT)[path]["get"]

    with NoviStandIn(json=MEMBER) as novi:
        ours.change(ours.one("account_cfg"), novi_api_root_url=novi.url, novi_api_key="key")
        fuzz(
            operation,
            server,
            ours.api,
            lambda c: c.path_parameters.update(uuid=str(uuid4())),
            statuses,
        )

    assert statuses
