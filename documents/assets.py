"""Hosted files, in the shape of a headless CMS's assets."""

from functools import cache

from django.db.models import Case, Value, When

from aether.db.fields import LooseCharField
from aether.declarations.columns import Column, Kind, Row
from documents.writing import EXTRAS

OWN_TEXTS = ("title", "description")
EXTRA_TEXTS = ("alt", "creditLine")
_IMAGES = "image/"


def as_asset(file: Row) -> Row:
    extras = file.get(EXTRAS)
    extras = extras if isinstance(extras, dict) else {}
    return {
        "id": file["id"],
        "organizationId": file["account_id"],
        "assetType": "image" if (file["content_type"] or "").startswith(_IMAGES) else "file",
        "filename": file["filename"],
        "originalFilename": file["filename"],
        "mimeType": file["content_type"],
        "size": file["size"],
        "url": f"/v3/action/hosted_file/{file['id']}/download",
        **{name: file[name] for name in OWN_TEXTS},
        **{n: extras[n] if isinstance(extras.get(n), str) else None for n in EXTRA_TEXTS},
        "createdAt": file["created_on"],
        "updatedAt": file["updated_on"],
    }


def split_texts(sent: Row) -> tuple[Row, Row]:
    """Those that are columns of the file, and those that live in its `data_json`."""
    own, extras = ({n: sent[n] for n in names if n in sent} for names in (OWN_TEXTS, EXTRA_TEXTS))
    return own, extras


@cache
def asset_type_column() -> Column:
    is_image = When(content_type__startswith=_IMAGES, then=Value("image"))
    expression = Case(is_image, default=Value("file"))
    return Column("assetType", Kind.TEXT, expression, LooseCharField(max_length=10))
