from playwright.sync_api import sync_playwright

from live.tests.sockets import socket_url
from tests.support.browser import launch

BOOT = """async ({api, key, host, sockets}) => {
  const post = async (path, body) => {
    const headers = {"x-aether-api-key": key, "content-type": "application/json"};
    const reply = await fetch(api + path, {method: "POST", headers, body: JSON.stringify(body)});
    return (await reply.json()).data;
  };
  const and = [{field: "fqdn", op: "eq", value: host}, {field: "access_key", op: "eq", value: ""}];
  const [domain] = await post("/v3/crud/site_domain/search", {and});
  if (!domain) return post("/v3/crud/event/search", {}).then(() => "read", () => "unknown host");
  const login = {site_id: domain.site_id, passcode: "heron"};
  const {jwt} = await post("/v3/action/auth/authenticate_passcode", login);
  const [remote, launcher] = await Promise.all(sockets.map(url => new Promise((opened, failed) => {
    const socket = new WebSocket(`${url}&jwt=${jwt}`);
    socket.onopen = () => opened(socket);
    socket.onerror = failed;
  })));
  window.closing = new Promise(closed => launcher.onclose = e => closed([e.code, e.reason]));
  remote.send(JSON.stringify({msg_type: "cmd", target: "direct", to_id: "launcher", cmd: "open"}));
  return new Promise(heard => launcher.onmessage = event => heard(JSON.parse(event.data).cmd));
}"""


def test_frontend_boots_logs_in_and_drives_its_launcher(servers, ours, monkeypatch):
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    api, elsewhere = servers
    host, key = f"127.0.0.1:{elsewhere.port}", ours.browser
    given = {
        "api": api.url,
        "key": key.headers["x-aether-api-key"],
        "host": host,
        "sockets": [
            socket_url(s, key, client=c)
            for s, c in zip(servers, ("remote", "launcher"), strict=True)
        ],
    }
    with sync_playwright() as playwright:
        page = launch(playwright).new_page()
        page.goto(f"{elsewhere.url}/health")
        assert page.evaluate(BOOT, given) == "unknown host"

        site = ours.make("site", passcode_login=True, access_code_kv_json={"trusted": "heron"})
        ours.make("site_domain", site_id=site.pk, fqdn=host)
        assert page.evaluate(BOOT, given) == "open"

        ours.change(key.key, enable=False)
        assert page.evaluate("window.closing") == [1008, "API key disabled."]
