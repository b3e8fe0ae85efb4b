from django.urls import path

from events.printing.views import BadgePdfView, PrintBadgesView

urlpatterns = [
    path("v3/action/event_badge/<badge_id>/pdf", BadgePdfView.as_view()),
    path("v3/action/event/<event_id>/print_badges", PrintBadgesView.as_view()),
]
