"""The routes under /api/assets."""

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers
from rest_framework.response import Response

from aether.access.actions import PER_RECORD
from aether.api.idempotency import Handler, Repeatable
from aether.db.conditions import EVERYTHING, Is, all_of
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.declarations.rules import SHOWN
from aether.errors import BadInput
from aether.operations import fields
from aether.operations.etags import etag_of
from aether.operations.finding import read_record
from aether.operations.listing import Listing
from documents.assets import as_asset, asset_type_column, split_texts
from documents.views.base import CmsSerializer, CmsView, pagination, success
from documents.writing import delete_unused, update_with_extras
from hosted_files.access import ADD_FILE
from hosted_files.holders import FILE
from hosted_files.models import HostedFile
from hosted_files.views.upload import UploadView


class AssetListSerializer(CmsSerializer):
    assetType = serializers.ChoiceField(["image", "file"], required=False)
    mimeType = fields.Text(required=False)
    search = fields.Text(required=False, help_text="Looks in the file name and the title.")
    limit = fields.Integer(min_value=1, max_value=500, default=20)
    offset = fields.Integer(min_value=0, max_value=10**12, default=0)


def _text(max_length: int | None) -> fields.Text:
    return fields.Text(required=False, allow_blank=True, allow_null=True, max_length=max_length)


class AssetTextsSerializer(CmsSerializer):
    title = _text(255)
    description = _text(None)
    alt = _text(2_000)
    creditLine = _text(2_000)


class NewAssetSerializer(AssetTextsSerializer):
    account_id = fields.Text(required=False, allow_blank=True, help_text="Read only under bypass.")


class AssetsView(CmsView, UploadView):
    rights = {"GET": PER_RECORD, "POST": ADD_FILE}
    form_class = NewAssetSerializer

    def get(self, request: HttpRequest) -> Response:
        options, listing = self.query(AssetListSerializer), Listing(self.caller, registry[FILE])
        kind, mime_type = options.get("assetType"), options.get("mimeType")
        wanted = all_of(
            SHOWN,
            Is(asset_type_column(), "eq", kind) if kind else EVERYTHING,
            listing.parser.comparison("content_type", "eq", mime_type) if mime_type else EVERYTHING,
            listing.parser.group({"q": options.get("search")}),
        )
        limit, offset = options["limit"], options["offset"]
        newest_first = listing.order({"created_on": "DESC"})
        files = listing.records(wanted, newest_first, limit=limit, offset=offset)
        total = listing.total(wanted, len(files), limit, offset)
        return success(data=[*map(as_asset, files)], pagination=pagination(total, limit, offset))

    def post(self, request: HttpRequest) -> HttpResponse:
        if len(self._received.upload.files) > 1:
            raise BadInput.at("file", "Send one file.")
        [file] = filter(None, self._save(self._received))
        return success(etag=etag_of(file), data=as_asset(file))

    def record_for(self, file: HostedFile, values: Row) -> Row | None:
        own, extras = split_texts(values)
        for name, text in own.items():
            file.assign(name, text)
        file.data_json = extras or None
        file.save()
        return super().record_for(file, values)


class AssetView(CmsView):
    rights = dict.fromkeys(("GET", "PATCH", "DELETE"), PER_RECORD)

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run_in_transaction(handle)

    def get(self, request: HttpRequest, file_id: str) -> Response:
        self.query(CmsSerializer)
        file = read_record(self.caller, registry[FILE], file_id).row
        return success(etag=etag_of(file), data=as_asset(file))

    def patch(self, request: HttpRequest, file_id: str) -> Response:
        self.query(CmsSerializer)
        own, extras = split_texts(self.body(AssetTextsSerializer))
        file = update_with_extras(self.caller, registry[FILE], file_id, own, extras, self.if_match)
        return success(etag=etag_of(file), data=as_asset(file))

    def delete(self, request: HttpRequest, file_id: str) -> Response:
        self.query(CmsSerializer)
        delete_unused(self.caller, registry[FILE], file_id, self.if_match)
        return success(message="The asset was deleted.")
