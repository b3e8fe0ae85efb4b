from django.urls import path

from events.check_in.views import CheckInView, DoorListView
from events.leads.scan_view import LeadScanView
from events.scanning.views import ReissueView, ScannerView

urlpatterns = [
    path("v3/action/event/<event_id>/check_in", CheckInView.as_view()),
    path("v3/action/event/<event_id>/door_list", DoorListView.as_view()),
    path("v3/action/event_badge/<badge_id>/reissue", ReissueView.as_view()),
    path("v3/action/event_exhibit/<exhibit_id>/scan", LeadScanView.as_view()),
    path("v3/action/scanner", ScannerView.as_view()),
]
