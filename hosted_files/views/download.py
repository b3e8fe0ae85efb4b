from django.http import HttpRequest, HttpResponseBase

from aether.access import policy
from aether.api.views import ApiView
from aether.db.conditions import all_of, equal
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import BadInput, NotFound
from aether.operations import rows
from aether.operations.finding import read_record
from hosted_files import access
from hosted_files.access import DOWNLOAD
from hosted_files.downloads import download
from hosted_files.holders import FILE
from hosted_files.storage.lifetime import SHA256
from hosted_files.views.parameters import DownloadSerializer


class DownloadView(ApiView):
    rights = {"GET": DOWNLOAD}

    def get(self, request: HttpRequest, file_id: str) -> HttpResponseBase:
        try:
            file, _ = read_record(self.caller, registry[FILE], file_id)
        except NotFound as unknown:
            try:
                return self.download_through("event_file", file_id)
            except NotFound:
                raise unknown from None
        return download(request, file, self.new_name())

    def download_through(self, type_name: str, record_id: str) -> HttpResponseBase:
        """The file that a record names, under that record's `filename`."""
        holder = access.file_named_by(self.caller, registry[type_name], record_id)
        file, _ = read_record(self.caller, registry[FILE], holder["hosted_file_id"])
        return download(self.request, file, self.new_name() or holder["filename"])

    def new_name(self) -> str | None:
        return self.query(DownloadSerializer).get("filename")


class DownloadByHashView(DownloadView):
    def get(self, request: HttpRequest, sha256: str) -> HttpResponseBase:
        resource = registry[FILE]
        readable = policy.require(self.caller, resource, Verb.READ)
        if not SHA256.fullmatch(sha256.lower()):
            raise BadInput.at("sha256", "Must be 64 hexadecimal digits.")
        layout = resource.layout(self.caller)
        wanted = all_of(readable, equal("hash_sha256", sha256.lower()))
        if found := rows.select(layout, wanted, order=rows.oldest_first(layout)):
            return download(request, found[0], self.new_name())
        raise access.no_file_with_hash(self.caller)
