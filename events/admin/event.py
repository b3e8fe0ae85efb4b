"""An event's own form, and the lists under its tabs."""

from django.contrib import admin

from aether.console.filters import DaysFilter
from aether.console.records import RecordAdmin
from events import models
from events.admin.tabs import Tab, event_list

event_list(models.EventPerson, tab=Tab.ATTENDEES, title="Attendees", position=10)
event_list(models.EventSession, tab=Tab.PROGRAMME, position=20)
event_list(models.EventPresentation, tab=Tab.PROGRAMME, title="Talks", position=30)
event_list(models.EventPresenter, tab=Tab.PROGRAMME, title="Speakers", position=40)
event_list(models.EventLocation, tab=Tab.PROGRAMME, title="Rooms", position=50)
event_list(models.EventBadge, tab=Tab.BADGES, title="All badges", position=20)
event_list(models.EventBadgeTemplate, tab=Tab.BADGES, title="Templates", position=30)
event_list(models.EventExhibit, tab=Tab.EXHIBITORS, position=10)
event_list(models.EventExhibitTracking, tab=Tab.EXHIBITORS, position=20)
event_list(models.EventFile, tab=Tab.FILES, title="Files", position=10)
event_list(models.Event, tab=Tab.SETTINGS, title="Details", position=10)
event_list(models.EventDevice, tab=Tab.SETTINGS, position=50)

_WHEN = ("start_datetime", "end_datetime")


@admin.register(models.Event)
class EventAdmin(RecordAdmin):
    menu_icon = "event"
    menu_position = 10
    list_display = ("name", "code", *_WHEN, "status", "enable")
    list_filter = (("start_datetime", DaysFilter), "enable", "hide")
    field_groups = {None: ("name", "code", "description", "status"), "When": (*_WHEN, "timezone")}
    help_texts = {"timezone": "Where the event takes place, for your website and apps."}
