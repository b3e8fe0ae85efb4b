from django.contrib import admin

from aether.console.records import RecordAdmin
from hosted_files.models import HostedFileLink


@admin.register(HostedFileLink)
class HostedFileLinkAdmin(RecordAdmin):
    menu_icon = "link"
    list_display = ("hosted_file", "points_at", "enable", "created_on")
    list_filter = ("hosted_file", "enable")
    search_fields = ("hosted_file__filename", "link_to_type", "link_to_id")
    help_texts = {"enable": "While it is on, whoever may see the record can download the file."}
