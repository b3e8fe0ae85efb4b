from lookups.models import Country
from lookups.scopes import operator_scope
from tests.matrix.rows import ANY_KEY, Route


def resolve_a_global_row(api, tenant):
    with operator_scope():
        Country.objects.get_or_create(group="US")
    return api.get("/v3/lookup/country/resolve", q="US", site_id=tenant.one("site").pk)


ROUTES = [
    Route(
        "GET",
        "v3/lookup/<lu_type>/list",
        lambda api, t: api.get("/v3/lookup/country/list", site_id=t.one("site").pk),
        {*ANY_KEY, "parent"},
    ),
    Route("GET", "v3/lookup/<lu_type>/resolve", resolve_a_global_row, {*ANY_KEY, "parent"}),
]
