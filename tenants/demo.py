from aether.demo import DemoAccount
from aether.errors import Conflict
from tenants.handshake import domain_scope
from tenants.keys import issue_key
from tenants.models import Account, DataStore, Site, SiteDomain


def load(demo: DemoAccount) -> None:
    with domain_scope(None):
        if SiteDomain.objects.filter(fqdn=demo.fqdn).exists():
            raise Conflict("The demo is loaded, but its demo.json is not in the data directory.")
    Account.objects.create(id=demo.id, name=demo.name, code=demo.code)
    site = Site.objects.create(
        name=f"{demo.name} website", code="main", cfg_json={"theme": "light"}
    )
    SiteDomain.objects.create(site=site, fqdn=demo.fqdn)
    DataStore.objects.create(code="welcome", name="Welcome text", text=f"Welcome to {demo.name}.")
    demo.records["site"] = site
    _, demo.credentials["api_key"] = issue_key("Demo server key", permissions=["read", "write"])
    _, demo.credentials["browser_key"] = issue_key(
        "Demo browser key", permissions=["read", "write"], browser=True
    )
