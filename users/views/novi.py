import re
from uuid import UUID

from django.http import HttpRequest, HttpResponse

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.errors import BadInput
from tenants.models import AccountCfg
from users.access import CHECK_NOVI_MEMBER
from users.novi import verify_member

_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE | re.ASCII)


class NoviMemberView(ApiView):
    rights = {"GET": CHECK_NOVI_MEMBER}

    def get(self, request: HttpRequest, uuid: str) -> HttpResponse:
        cfg = AccountCfg.objects.get(account=self.account_id())
        if not _UUID.fullmatch(uuid):
            raise BadInput.at("uuid", "Must be a UUID.")
        return reply(verify_member(cfg, UUID(uuid)))
