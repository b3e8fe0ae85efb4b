from django.urls import path

from events.phone import views

urlpatterns = [
    path("scan/", views.page),
    path("scan/worker.js", views.service_worker),
]
