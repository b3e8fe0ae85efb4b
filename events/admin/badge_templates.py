from django.contrib import admin

from aether.console.records import RecordAdmin
from events import models


@admin.register(models.EventBadgeTemplate)
class EventBadgeTemplateAdmin(RecordAdmin):
    menu_icon = "style"
    menu_position = 170
    list_display = ("name", "event", "is_default", "duplex", "enable")
    field_groups = {
        "Header": ("logo_path", "header_path", "header_row_1", "header_row_2"),
        "Footer": ("footer_path", "footer_title", "footer_left", "footer_right"),
    }
