from tests.support.api import data

URL = "/v3/changes"


class Reader:
    """Follows the feed from now on, as a client would."""

    def __init__(self, api, **query):
        self.api, self.query = api, query
        start = api.get(URL, **query)
        assert data(start) == []
        self.cursor = start.json()["meta"]["next_cursor"]

    def items(self):
        found, has_more = [], True
        while has_more:
            reply = self.api.get(URL, cursor=self.cursor, **self.query)
            found += data(reply)
            self.cursor, has_more = (reply.json()["meta"][n] for n in ("next_cursor", "has_more"))
        return found

    def changes(self):
        return [(item["action"], item["obj_type"], item["obj_id"]) for item in self.items()]
