from django.urls import path

from events.files import views

_FILES = "v3/action/event_file"

urlpatterns = [
    path(f"{_FILES}/upload", views.EventFileUploadView.as_view()),
    path(f"{_FILES}/<file_id>/download", views.EventFileDownloadView.as_view()),
    path(f"{_FILES}/<file_id>", views.RemoveEventFileView.as_view()),
]
