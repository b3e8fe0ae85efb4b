"""A door and a booth, each with the key that its link carries."""

from events.scanning.links import issue_link
from tests.support.api import Api, data


class Station:
    def __init__(self, tenant, record):
        self.record = record
        with tenant.scope():
            self.key, self.link = issue_link(record, "Test link", None)
        self.api = Api({"x-aether-api-key": self.link.partition("#key=")[2]}, key=self.key)


class Door(Station):
    def __init__(self, tenant):
        super().__init__(tenant, tenant.one("event"))
        self.url = f"/v3/action/event/{self.record.pk}/check_in"

    def scan(self, badge, **more):
        code = getattr(badge, "scan_code", badge)
        return data(self.api.post(self.url, {"scan_code": code, **more}))

    def result(self, badge, **more):
        return self.scan(badge, **more)["result"]

    def list(self, **query):
        return data(self.api.get(f"/v3/action/event/{self.record.pk}/door_list", **query))


class Booth(Station):
    def __init__(self, tenant, **values):
        super().__init__(tenant, tenant.make("event_exhibit", leads_api_access=True, **values))
        self.url = f"/v3/action/event_exhibit/{self.record.pk}/scan"

    def scan(self, badge, **more):
        code = getattr(badge, "scan_code", badge)
        return data(self.api.post(self.url, {"scan_code": code, **more}))


def reissued(tenant, badge):
    return data(tenant.api.post(f"/v3/action/event_badge/{badge.pk}/reissue"))["scan_code"]
