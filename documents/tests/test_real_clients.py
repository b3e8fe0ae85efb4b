import os
import shutil
import subprocess

import pytest
from gql import Client, GraphQLRequest
from gql.transport.exceptions import TransportQueryError
from gql.transport.httpx import HTTPXTransport

from tests.support.processes import ROOT


def test_gql_validates_queries_and_mutates(serve, ours):
    headers = {"x-api-key": ours.api.headers["x-aether-api-key"]}
    transport = HTTPXTransport(f"{serve().url}/api/graphql", headers=headers, timeout=60)
    creation = "mutation($d: PostDataInput!) { createPost(data: $d, publish: true) { id } }"

    with Client(transport=transport, fetch_schema_from_transport=True) as session:
        made = session.execute(GraphQLRequest(creation, variable_values={"d": {"title": "Señal"}}))
        listed = session.execute(GraphQLRequest("{ allPost { id title } }"))
        with pytest.raises(TransportQueryError, match="NOT_FOUND"):
            session.execute(GraphQLRequest('mutation { deletePost(id: "none") { success } }'))

    assert listed == {"allPost": [{"id": made["createPost"]["id"], "title": "Señal"}]}


@pytest.mark.skipif(shutil.which("npm") is None, reason="needs Node.js 20 or later, with npm")
@pytest.mark.any_database
def test_generated_typescript_compiles_and_runs(serve, ours, tmp_path):
    session = ours.one("event_session")
    ignored = shutil.ignore_patterns("node_modules", "dist", "generated")
    example = shutil.copytree(ROOT / "docs/graphql-example", tmp_path / "example", ignore=ignored)
    key = ours.key(permissions=["read"]).headers["x-aether-api-key"]
    variables = os.environ | {"AETHER_URL": serve().url, "AETHER_KEY": key}

    def npm(*arguments):
        options = {"cwd": example, "env": variables, "timeout": 300}
        return subprocess.run(["npm", *arguments], capture_output=True, text=True, **options)

    for step in (npm("ci", "--no-audit", "--no-fund"), ran := npm("start")):
        assert step.returncode == 0, step.stdout + step.stderr
    assert f"{ours.one('event').name}: {session.name}" in ran.stdout
    source = example / "example.ts"
    source.write_text(source.read_text().replace("session.name", "session.code"))
    assert "Property 'code' does not exist" in npm("run", "build").stdout
