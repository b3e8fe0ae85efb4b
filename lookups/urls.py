from django.urls import path

from lookups.views import LookupListView, LookupResolveView

urlpatterns = [
    path("v3/lookup/<lu_type>/list", LookupListView.as_view()),
    path("v3/lookup/<lu_type>/resolve", LookupResolveView.as_view()),
]
