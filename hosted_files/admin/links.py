from django.contrib import admin
from django.db.models import Q

from aether.console.forms import RecordForm
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.console.visibility import permitted_types
from hosted_files.models import HostedFileLink


class LinkingForm(RecordForm):
    """Giving a record a file changes that record."""

    pointer_verb = "change"


@admin.register(HostedFileLink)
class HostedFileLinkAdmin(RecordAdmin):
    empty_text = "A link attaches a file to a record, whose readers can then download it."
    form = LinkingForm
    menu_icon = "link"
    list_display = ("hosted_file", "points_at", "enable", "created_on")
    list_filter = ("hosted_file", "enable")
    search_fields = ("hosted_file__filename", "link_to_type", "link_to_id")
    help_texts = {"enable": "While it is on, whoever may see the record can download the file."}

    def get_locked_rows(self, request: ConsoleRequest) -> Q:
        return ~Q(link_to_type__in=permitted_types(request.user, "change"))
