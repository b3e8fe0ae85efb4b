from datetime import timedelta
from typing import Any

from django.utils import timezone

from aether.console.home import panel
from aether.console.requests import ConsoleRequest
from tenants.admin.keys import working
from tenants.models import ApiKey

_NOTICE_DAYS = 30


@panel("console/home/expiring_keys.html", permission="tenants.view_apikey", position=90)
def expiring_keys(request: ConsoleRequest) -> dict[str, Any]:
    soon = timezone.now() + timedelta(days=_NOTICE_DAYS)
    keys = ApiKey.objects.filter(working(), expires_on__lte=soon).order_by("expires_on")
    return {"keys": keys[:10], "days": _NOTICE_DAYS}
