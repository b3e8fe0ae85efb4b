from uuid import uuid4

from tests.matrix.rows import ANY_KEY, LEVELS, READERS, WRITERS, Route, from_level
from tests.support.novi import MEMBER, NoviStandIn
from tests.support.tenants import logged_in

PASSWORD = "correct horse battery"
ANYONE_IN_THE_ACCOUNT = ANY_KEY - {"bypass"}
WRITE = ("user.write",)


def authenticate(send):
    def call(api, t):
        return send(
            api, {"username": t.make("user", password=PASSWORD).username, "password": PASSWORD}
        )

    return call


def check_novi(api, t):
    with NoviStandIn(json=MEMBER) as novi:
        t.change(t.one("account_cfg"), novi_api_root_url=novi.url, novi_api_key="key")
        return api.get(f"/v3/action/idaa/novi_member/{uuid4()}")


def user_routes(prefix, change_method, fixtures):
    def with_password(api, t):
        if api.user is None:
            return api, t.make("user", password=PASSWORD)
        user = t.change(api.user, password=PASSWORD)
        return logged_in(api, user), user

    def verify(api, t):
        api, user = with_password(api, t)
        return api.post(
            f"/{prefix}/verify_password", {"user_id": user.pk, "current_password": PASSWORD}
        )

    def change(api, t):
        api, user = with_password(api, t)
        body = {"current_password": PASSWORD, "new_password": PASSWORD[::-1]}
        return api.request(change_method, f"/{prefix}/{user.pk}/change_password", body)

    def reset(api, t):
        url = f"/{prefix}/{t.make('user').pk}/change_password"
        return api.request(change_method, url, {"new_password": PASSWORD})

    def new_key(api, t):
        return api.get(f"/{prefix}/{t.make('user').pk}/new_auth_key")

    def mail(api, t):
        url = f"/{prefix}/{t.make('user', allow_auth_key=True).pk}/email_auth_key_url"
        return api.get(url, root_url=f"https://{t.one('site_domain').fqdn}/")

    own, resetters = {*WRITERS, *from_level("member")}, {*WRITERS, *from_level("administrator")}
    one = f"{prefix}/<user_id>"
    return [
        Route("POST", f"{prefix}/verify_password", verify, own - {"bypass"}, WRITE, fixtures),
        Route(change_method, f"{one}/change_password", change, own, WRITE, fixtures),
        Route(change_method, f"{one}/change_password", reset, resetters, WRITE, fixtures),
        Route("GET", f"{one}/new_auth_key", new_key, resetters, WRITE, fixtures),
        Route("GET", f"{one}/email_auth_key_url", mail, {*WRITERS, *LEVELS}, WRITE, fixtures),
    ]


def lookup(route, field):
    def call(api, t):
        return api.get(f"/{route}", **{field: getattr(t.one("user"), field)})

    allowed = {*READERS, "parent", *from_level("administrator")}
    return Route("GET", route, call, allowed, ("user.read",), ("legacy_routes",))


def by_passcode(route, *fixtures):
    def call(api, t):
        site = t.make("site", passcode_login=True, access_code_kv_json={"trusted": "heron"})
        return api.post(f"/{route}", {"site_id": site.pk, "passcode": "heron"})

    return Route("POST", route, call, ANY_KEY, fixtures=fixtures)


ROUTES = [
    by_passcode("v3/action/auth/authenticate_passcode"),
    by_passcode("api/authenticate_passcode", "legacy_routes"),
    Route(
        "POST",
        "v3/action/user/authenticate",
        authenticate(lambda api, sent: api.post("/v3/action/user/authenticate", sent)),
        ANYONE_IN_THE_ACCOUNT,
    ),
    Route(
        "GET",
        "user/authenticate",
        authenticate(lambda api, sent: api.get("/user/authenticate", **sent)),
        ANYONE_IN_THE_ACCOUNT,
        fixtures=("legacy_routes",),
    ),
    *user_routes("v3/action/user", "POST", ()),
    *user_routes("user", "PATCH", ("legacy_routes",)),
    lookup("user/lookup", "username"),
    lookup("user/lookup_email", "email"),
    lookup("user/lookup_username", "username"),
    Route(
        "GET",
        "v3/action/idaa/novi_member/<uuid>",
        check_novi,
        ANYONE_IN_THE_ACCOUNT,
        fixtures=("private_urls",),
    ),
]
