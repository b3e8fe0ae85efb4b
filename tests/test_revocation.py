"""Against real server processes."""

import pytest

from tests.support.api import data
from tests.support.processes import at_once, free_port

USER = "/v3/action/user"


@pytest.mark.parametrize("redis", ["as configured", "absent", "down"])
def test_revoked_key_and_disabled_user_are_refused_at_once_by_every_process(redis, serve, ours):
    urls = {"absent": {"REDIS_URL": ""}, "down": {"REDIS_URL": f"redis://127.0.0.1:{free_port()}"}}
    servers = [serve(**urls.get(redis, {})) for _ in range(2)]
    manager, doomed, member = ours.key(capabilities=["api_key.manage"]), ours.key(), ours.member()

    def statuses():
        apis = [api.on(server) for server in servers for api in (doomed, member)] * 4
        return set(at_once(len(apis), lambda n: apis[n].get("event").status_code))

    assert statuses() == {200}
    data(manager.on(servers[0]).delete(f"/api/settings/api-keys/{doomed.key.pk}"))
    data(ours.api.on(servers[1]).delete(f"user/{member.user.pk}", method="disable"))
    assert statuses() == {403}


def test_no_secret_is_in_any_later_reply_or_in_the_log(serve, ours):
    server = serve(AETHER_LEGACY_ROUTES="on")
    api = (
        ours.key(capabilities=["*.write", "api_key.manage"])
        .with_headers(x_account_id=ours.id)
        .on(server)
    )
    password, novi_key = "pass-word-one-two", "novi-key-three-four"
    user = data(api.post("user", {"username": "ada", "password": password, "allow_auth_key": True}))
    api.patch(f"account_cfg/{ours.one('account_cfg').pk}", {"novi_api_key": novi_key})
    new_key = data(api.post("/api/settings/api-keys", {"name": "x", "permissions": ["read"]}))[
        "key"
    ]
    auth_key = data(api.get(f"{USER}/{user['id']}/new_auth_key"))["auth_key"]
    hashes = [(stored := ours.all("user")[0]).password, stored.auth_key_hash, api.key.key_hash]
    token = data(api.get("/user/authenticate", username="ada", password=password))["jwt"]

    replies = [
        *(api.get(name, jwt=token) for name in ("user", "account_cfg", "audit_entry", "nothing")),
        api.get("/api/settings/api-keys"),
        api.get("/user/authenticate", user_id=user["id"], auth_key=auth_key),
        api.get("/user/authenticate", username=password, password=password),
        api.post("user", {"username": "ada", "password": password}),
    ]
    api.get("/admin/login/", jwt=token)

    server.stop()
    everything = server.log + "".join(reply.text for reply in replies)
    assert f"account={ours.id} key={api.key.pk}" in server.log
    for secret in (
        password,
        novi_key,
        new_key,
        auth_key,
        token,
        api.headers["x-aether-api-key"],
        *hashes,
    ):
        assert secret not in everything
