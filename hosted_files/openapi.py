from functools import partial
from typing import Any

from rest_framework import serializers

from aether.openapi.operations import Operation
from aether.openapi.shapes import (
    BYTES,
    FLAG,
    ID,
    MOMENT,
    TEXT,
    TRUE,
    enveloped,
    list_of,
    object_of,
    ref,
)
from hosted_files.views import parameters

_FILES = "v3/action/hosted_file"
_ONE = f"{_FILES}/<file_id>"
_FILE = enveloped(ref("hosted_file"))
_LINK = object_of({"link_to_type": TEXT, "link_to_id": ID, "link_to_id_random": ID})

file_operation = partial(Operation, tag="files")
download = partial(
    file_operation,
    "GET",
    query=(parameters.DownloadSerializer,),
    headers=("Range", "If-Range", "If-Match", "If-None-Match"),
    other_replies={(200, "*/*"): BYTES, (206, "*/*"): BYTES, 304: None},
)
_derive = partial(
    file_operation, "GET", reply=_FILE, other_replies={202: _FILE}, headers=("Idempotency-Key",)
)


class FileParts(serializers.Serializer[Any]):
    file = serializers.FileField(required=False)
    file_list = serializers.ListField(child=serializers.FileField(), required=False)


class UploadFormSerializer(FileParts, parameters.UploadSerializer):
    pass


OPERATIONS = [
    file_operation(
        "POST",
        f"{_FILES}/upload",
        "upload_files",
        "Upload one or more files",
        reply=enveloped(list_of(ref("hosted_file"))),
        form=UploadFormSerializer,
        headers=("Idempotency-Key",),
    ),
    download(f"{_ONE}/download", "download_file", "Download, by a file's or an event file's ID"),
    download(f"{_FILES}/hash/<sha256>/download", "download_file_by_hash", "Download by hash"),
    file_operation(
        "POST",
        f"{_ONE}/share_link",
        "share_file",
        "Make a link that opens this file",
        reply=enveloped(object_of({"url": TEXT, "expires_on": MOMENT})),
        body=parameters.ShareLinkSerializer,
    ),
    file_operation(
        "GET",
        f"{_ONE}/links",
        "list_file_links",
        "The records that the file is linked to",
        reply=enveloped(list_of(_LINK)),
    ),
    file_operation(
        "DELETE",
        _ONE,
        "remove_file",
        "Remove a link, and perhaps the file",
        reply=enveloped(TRUE, link_removed=FLAG, file_removed=FLAG),
        query=(parameters.RemoveFileSerializer,),
    ),
    _derive(
        f"{_ONE}/convert_file",
        "convert_file",
        "Make an image of a PDF's first page",
        query=(parameters.ConvertSerializer,),
    ),
    _derive(f"{_ONE}/clip_video", "clip_video", "Cut a clip", query=(parameters.ClipSerializer,)),
]
