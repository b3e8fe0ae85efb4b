"""A file's links to records, and the links that share it."""

from datetime import timedelta
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from aether.access.tokens import issue_share_token
from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.db.conditions import all_of, equal
from aether.db.transactions import atomic_with_retry
from aether.declarations.resources import registry
from aether.errors import NotFound
from aether.operations import rows
from hosted_files import access
from hosted_files.access import LIST_FILE_LINKS, REMOVE_FILE, SHARE_FILE
from hosted_files.linking import remove_if_orphan, remove_link
from hosted_files.views.parameters import RemoveFileSerializer, ShareLinkSerializer

_MOST_LINKS = 10_000


class LinksView(ApiView):
    rights = {"GET": LIST_FILE_LINKS}

    def get(self, request: HttpRequest, file_id: str) -> HttpResponse:
        file = access.readable_file(self.caller, file_id)
        types = sorted(set(file.links.values_list("link_to_type", flat=True)))
        known = all_of(equal("hosted_file_id", file.pk), access.known_links(self.caller, types))
        layout = registry["hosted_file_link"].layout(self.caller)
        found = rows.select(layout, known, order=rows.oldest_first(layout), limit=_MOST_LINKS + 1)
        names = ("link_to_type", "link_to_id", "link_to_id_random")
        links = [{name: link[name] for name in names} for link in found[:_MOST_LINKS]]
        return reply(links, has_more=len(found) > _MOST_LINKS)


class ShareLinkView(ApiView):
    rights = {"POST": SHARE_FILE}
    reply_holds_secret = True

    def post(self, request: HttpRequest, file_id: str) -> HttpResponse:
        file = access.readable_file(self.caller, file_id)
        lifetime = self.body(ShareLinkSerializer)["expires_in"]
        expires_on = timezone.now().replace(microsecond=0) + timedelta(seconds=lifetime)
        token = issue_share_token(self.caller, file.pk, file.account_id, lifetime)
        url = request.build_absolute_uri(f"/v3/action/hosted_file/{file.pk}/download?jwt={token}")
        return reply({"url": url, "expires_on": expires_on})


class RemoveFileView(ApiView):
    rights = {"DELETE": REMOVE_FILE}

    def delete(self, request: HttpRequest, file_id: str) -> HttpResponse:
        return reply(True, **self._remove(file_id, self.query(RemoveFileSerializer)))

    @atomic_with_retry
    def _remove(self, file_id: str, options: dict[str, Any]) -> dict[str, bool]:
        file = access.readable_file(self.caller, file_id, lock=True)
        target = None
        if options.get("link_to_type"):
            link = options["link_to_type"], options["link_to_id"]
            target = access.link_target(self.caller, *link, "link_to_type")
        else:
            access.require_may_remove_unlinked(self.caller, file_id)
        with access.as_discreet_as(target):
            # Without the link, the right to write the target says nothing about this file.
            if target and not remove_link(file, target):
                raise NotFound(f"This hosted_file is not linked to that {target.obj_type}.")
            removed = options["rm_orphan"] and remove_if_orphan(file, options["method"])
        return {"link_removed": target is not None, "file_removed": removed}
