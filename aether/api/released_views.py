"""The first release's view for each CRUD route, for programs that route or extend one."""

from django.http import HttpRequest, HttpResponseBase

from aether.access.actions import DESCRIBE_TYPE, PER_RECORD
from aether.api.crud import CrudViewSet
from aether.api.type_views import TypeView


class _ActionAsView(TypeView):
    def _run(self, action: str, *arguments: str) -> HttpResponseBase:
        return self.rendered(getattr(CrudViewSet, action)(self, self.request, *arguments))


class CollectionView(_ActionAsView):
    rights = {"GET": PER_RECORD, "POST": PER_RECORD}

    def get(self, request: HttpRequest, **_: str) -> HttpResponseBase:
        return self._run("list")

    def post(self, request: HttpRequest, **_: str) -> HttpResponseBase:
        return self._run("create")


class SearchView(_ActionAsView):
    rights = {"POST": PER_RECORD}
    writes = ()

    def post(self, request: HttpRequest, **_: str) -> HttpResponseBase:
        return self._run("search")


class RecordView(_ActionAsView):
    rights = {"GET": PER_RECORD, "PATCH": PER_RECORD, "DELETE": PER_RECORD}

    def get(self, request: HttpRequest, obj_id: str, **_: str) -> HttpResponseBase:
        return self._run("retrieve", obj_id)

    def patch(self, request: HttpRequest, obj_id: str, **_: str) -> HttpResponseBase:
        return self._run("partial_update", obj_id)

    def delete(self, request: HttpRequest, obj_id: str, **_: str) -> HttpResponseBase:
        return self._run("destroy", obj_id)


class BulkView(_ActionAsView):
    rights = {"POST": PER_RECORD}

    def post(self, request: HttpRequest, **_: str) -> HttpResponseBase:
        return self._run("bulk")


class ValidateView(_ActionAsView):
    rights = {"POST": PER_RECORD}
    writes = ()

    def post(self, request: HttpRequest, **_: str) -> HttpResponseBase:
        return self._run("validate")


class SchemaView(_ActionAsView):
    rights = {"GET": DESCRIBE_TYPE}

    def get(self, request: HttpRequest, **_: str) -> HttpResponseBase:
        return self._run("describe")
