from django.urls import path

from erasure.access import ERASABLE
from erasure.views import EraseAttendeesView, EraseView, PersonalDataView

urlpatterns = [
    *(
        path(f"v3/action/{name}/<obj_id>/{action}", view.as_view(obj_type=name))
        for name in ERASABLE
        for action, view in (("erase", EraseView), ("personal_data", PersonalDataView))
    ),
    path("v3/action/event/<event_id>/erase_attendees", EraseAttendeesView.as_view()),
]
