from typing import Any

from django.contrib import admin
from django.utils.text import Truncator

from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from content import models


@admin.register(models.Page)
class PageAdmin(RecordAdmin):
    empty_text = "Pages hold the text of your website, such as “About us”."
    menu_icon = "article"
    menu_position = 10
    list_display = ("name", "code", "title", "site", "enable", "updated_on")


@admin.register(models.Post)
class PostAdmin(RecordAdmin):
    empty_text = "Posts are your community's news and discussions, by staff or members."
    menu_icon = "forum"
    menu_position = 20
    list_display = ("title", "topic_name", "anonymous", "public", "hide", "created_on")
    not_exported = ("person",)  # a file that leaves the console must name no anonymous author
    list_filter = ("person", "public", "anonymous", "enable", "hide")


@admin.register(models.PostComment)
class PostCommentAdmin(RecordAdmin):
    empty_text = "Comments appear here when members reply to a post."
    menu_icon = "chat_bubble"
    menu_position = 30
    list_display = ("opening", "post", "anonymous", "hide", "created_on")
    not_exported = PostAdmin.not_exported

    @admin.display(description="Comment")
    def opening(self, comment: models.PostComment) -> str:
        return Truncator(comment.content).chars(80)


@admin.register(models.Archive)
class ArchiveAdmin(RecordAdmin):
    empty_text = "An archive is a collection of recordings or documents."
    menu_icon = "inventory_2"
    menu_position = 40
    list_display = ("name", "topic_name", "archive_on", "enable")


@admin.register(models.ArchiveContent)
class ArchiveContentAdmin(RecordAdmin):
    empty_text = "An item is one recording or document in an archive."
    menu_icon = "draft"
    menu_position = 50
    list_display = ("name", "archive", "original_datetime", "public", "enable")
    list_filter = ("archive", "public", "enable", "hide")


class _PrivateAdmin(RecordAdmin):
    """Staff see that a record exists and whose it is. They can disable or delete it.

    The fields are an allow-list, so a column added to the model stays unseen.
    """

    menu_icon = "lock"
    owner: str

    def get_fieldsets(self, request: ConsoleRequest, obj: Any = None) -> Any:
        fields = (self.owner, "enable", "hide", "created_on", "updated_on")
        return [(None, {"fields": fields, "description": "Only its owner sees its name and text."})]

    def get_readonly_fields(self, request: ConsoleRequest, obj: Any = None) -> Any:
        return self.owner, "created_on", "updated_on"

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return False


@admin.register(models.Journal)
class JournalAdmin(_PrivateAdmin):
    empty_text = "Members start their private journals on your website or app."
    owner = "person"
    menu_position = 60
    list_display = ("label", "person", "enable", "created_on", "updated_on")
    search_fields = ("person__full_name", "person__email")
    search_help_text = "Search by owner"


@admin.register(models.JournalEntry)
class JournalEntryAdmin(_PrivateAdmin):
    empty_text = "Members write their private entries on your website or app."
    owner = "journal"
    menu_position = 70
    list_display = ("label", "journal", "enable", "created_on", "updated_on")
    search_fields = ("journal__person__full_name", "journal__person__email")
    search_help_text = "Search by owner"
