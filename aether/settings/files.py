"""File storage and the Celery jobs that work on it."""

from importlib.util import find_spec
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit

from aether.settings import environment
from aether.settings.environment import DATA_DIR, FLAGS, BadSetting

AETHER_MAX_UPLOAD_MB = environment.number("AETHER_MAX_UPLOAD_MB", 10 * 1024)
AETHER_MEDIA_MEMORY_MB = environment.number("AETHER_MEDIA_MEMORY_MB", 2048)
AETHER_MEDIA_REQUEST_SECONDS = environment.number("AETHER_MEDIA_REQUEST_SECONDS", 120)
AETHER_MEDIA_JOB_SECONDS = environment.number("AETHER_MEDIA_JOB_SECONDS", 3600)
AETHER_SWEEP_SECONDS = environment.number("AETHER_SWEEP_SECONDS", 15)


def file_storage(url: str) -> dict[str, Any]:
    if not url:
        location = DATA_DIR / "files"
        return {"BACKEND": "hosted_files.storage.disk.Disk", "OPTIONS": {"location": location}}
    form = "must look like s3://bucket/prefix?endpoint_url=https://host&region=name"
    try:
        parts = urlsplit(url)
    except ValueError:
        raise BadSetting("AETHER_STORAGE_URL", form) from None
    query = dict(parse_qsl(parts.query))
    bucket = parts.netloc.rpartition("@")[2]
    if (
        parts.scheme != "s3"
        or not bucket
        or ":" in bucket
        or query.keys() - {"endpoint_url", "region", "keep_versions"}
        or query.get("keep_versions", "no").lower() not in FLAGS
        or not query.get("endpoint_url", "https://").startswith(("http://", "https://"))
    ):
        raise BadSetting("AETHER_STORAGE_URL", form)
    if find_spec("storages") is None:
        raise BadSetting("AETHER_STORAGE_URL", "needs django-storages: install Aether's extra `s3`")
    options = {
        "bucket_name": bucket,
        "location": unquote(parts.path).strip("/"),
        "endpoint_url": query.get("endpoint_url"),
        "region_name": query.get("region"),
        "keep_versions": FLAGS[query.get("keep_versions", "no").lower()],
        "access_key": unquote(parts.username or ""),
        "secret_key": unquote(parts.password or ""),
    }
    # What is left out comes from boto3's own sources, such as AWS_ACCESS_KEY_ID.
    given = {name: value for name, value in options.items() if value}
    return {"BACKEND": "hosted_files.storage.s3.S3", "OPTIONS": given}


STORAGES: dict[str, Any] = {
    "default": file_storage(environment.text("AETHER_STORAGE_URL")),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
