from typing import Any

from django.db.models import Max, Sum

from aether.console.home import panel
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible
from hosted_files.models import HostedFile


@panel("console/home/storage.html", permission="hosted_files.view_hostedfile", position=20)
def storage(request: ConsoleRequest) -> dict[str, Any]:
    """Files with equal bytes are stored once, and so count once."""
    contents = HostedFile.objects.exclude(hash_sha256=None).values("hash_sha256")
    return contents.annotate(bytes=Max("size")).aggregate(used=Sum("bytes", default=0))


@panel("console/home/failed_jobs.html", permission="hosted_files.view_hostedfile", position=80)
def failed_jobs(request: ConsoleRequest) -> dict[str, Any]:
    failed = visible(HostedFile.objects.filter(status=HostedFile.Status.FAILED), request.user)
    return {"count": failed.count(), "files": failed.order_by("-updated_on")[:5]}
