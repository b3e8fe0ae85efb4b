from django.urls import include, path

from events.leads.views import LeadsExportView
from events.programme.views import ImportProgrammeView
from events.registrants.views import ImportRegistrantsView

urlpatterns = [
    path("v3/action/event/<event_id>/import_programme", ImportProgrammeView.as_view()),
    path("v3/action/event/<event_id>/import_registrants", ImportRegistrantsView.as_view()),
    path("event/<event_id>/badge/import/zoom_csv", ImportRegistrantsView.as_view()),
    path("v3/action/event_exhibit/<exhibit_id>/tracking_export", LeadsExportView.as_view()),
    path("", include("events.files.urls")),
    path("", include("events.phone.urls")),
    path("", include("events.printing.urls")),
    path("", include("events.scanning.urls")),
]
