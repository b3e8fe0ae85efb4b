from django.urls import path

from live.feed.views import ChangesView

urlpatterns = [
    path("v3/changes", ChangesView.as_view()),
]
