"""Convert and clip. They are GET requests that write, as existing frontends expect."""

from django.http import HttpRequest, HttpResponse

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.declarations.columns import Row
from aether.declarations.resources import registry
from aether.errors import MethodNotAllowed
from aether.operations.finding import select_one
from aether.tenancy.scope import account_scope
from hosted_files import access
from hosted_files.access import ADD_FILE
from hosted_files.conversions import Recipe, derive_now
from hosted_files.holders import FILE
from hosted_files.jobs import derive_later
from hosted_files.media.pdf import Convert
from hosted_files.media.video import Clip
from hosted_files.views.parameters import ClipSerializer, ConvertSerializer


class DeriveView(ApiView):
    rights = {"GET": ADD_FILE}
    writes = ("GET",)

    def derive(self, file_id: str, recipe: Recipe, options: Row) -> HttpResponse:
        if self.request.method == "HEAD":
            raise MethodNotAllowed("This route takes GET.", headers={"Allow": "GET"})
        source = access.readable_file(self.caller, file_id)
        make, status = (derive_later, 202) if options["background"] else (derive_now, 200)
        with account_scope(source.account_id):  # bypass reaches every account
            link = options["link_to_type"], options["link_to_id"]
            target = access.link_target(self.caller, *link, "link_to_type")
            with access.as_discreet_as(target):
                file = make(source, recipe, target, options["filename_no_ext"])
                access.end_publication(self.caller, *link)
            return reply(select_one(self.caller, registry[FILE], file.pk), status)


class ConvertView(DeriveView):
    def get(self, request: HttpRequest, file_id: str) -> HttpResponse:
        options = self.query(ConvertSerializer)
        return self.derive(file_id, Convert(options["to_type"]), options)


class ClipView(DeriveView):
    def get(self, request: HttpRequest, file_id: str) -> HttpResponse:
        options = self.query(ClipSerializer)
        clip = Clip(
            options["start_time"], options["end_time"], options["reencode"], options["scale_down"]
        )
        return self.derive(file_id, clip, options)
