from tests.matrix.rows import READERS, WRITERS, Route, from_level
from tests.support.api import data
from tests.support.media import EVENT_FILES, FILES, attachment, link, pdf, try_upload, upload, video

ONE = f"{FILES[1:]}/<file_id>"
TRUSTED = from_level("trusted")
READING = ("hosted_file.read",)
ADDING = ({*WRITERS, *TRUSTED}, ("hosted_file.write",))
# The files here are linked to an event, which every member may read and only the trusted write.
EVENT_READERS = {*READERS, *from_level("member")}
DOWNLOADING = ({*EVENT_READERS, "parent"}, READING)


def url(tenant, content=b"some bytes"):
    return f"{FILES}/{upload(tenant.api, content, to=tenant.one('event'))['id']}"


def by_hash(api, tenant):
    record = upload(tenant.api, to=tenant.one("event"))
    return api.get(f"{FILES}/hash/{record['hash_sha256']}/download")


def upload_event_file(api, tenant):
    form = {"file": attachment(), "event_id": tenant.one("event").pk}
    return api.upload(f"{EVENT_FILES}/upload", form)


def event_url(tenant):
    return f"{EVENT_FILES}/{data(upload_event_file(tenant.api, tenant))[0]['id']}"


def derive(route, content, **options):
    def call(api, tenant):
        path = f"{url(tenant, content())}/{route}"
        return api.get(path, background=True, **link(tenant.one("event")), **options)

    return Route("GET", f"{ONE}/{route}", call, *ADDING)


ROUTES = [
    Route(
        "POST", f"{FILES[1:]}/upload", lambda api, t: try_upload(api, to=t.one("event")), *ADDING
    ),
    Route("GET", f"{ONE}/download", lambda api, t: api.get(f"{url(t)}/download"), *DOWNLOADING),
    Route("GET", f"{FILES[1:]}/hash/<sha256>/download", by_hash, *DOWNLOADING),
    Route(
        "POST",
        f"{ONE}/share_link",
        lambda api, t: api.post(f"{url(t)}/share_link"),
        {*READERS, *TRUSTED},
        READING,
    ),
    Route("GET", f"{ONE}/links", lambda api, t: api.get(f"{url(t)}/links"), EVENT_READERS, READING),
    Route(
        "DELETE",
        ONE,
        lambda api, t: api.delete(url(t), rm_orphan=True, **link(t.one("event"))),
        {*WRITERS, *TRUSTED},
        ("hosted_file.delete",),
    ),
    derive("convert_file", pdf),
    derive("clip_video", video, start_time="00:00:01", end_time="00:00:02"),
    Route(
        "POST",
        f"{EVENT_FILES[1:]}/upload",
        upload_event_file,
        {*WRITERS, *TRUSTED},
        ("hosted_file.write", "event_file.write"),
    ),
    Route(
        "GET",
        f"{EVENT_FILES[1:]}/<file_id>/download",
        lambda api, t: api.get(f"{event_url(t)}/download"),
        *DOWNLOADING,
    ),
    Route(
        "DELETE",
        f"{EVENT_FILES[1:]}/<file_id>",
        lambda api, t: api.delete(event_url(t)),
        {*WRITERS, *TRUSTED},
        ("hosted_file.delete", "event_file.delete"),
    ),
]
