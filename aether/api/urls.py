from django.urls import path

from aether.api import crud

_FLAT = "v3/crud/<obj_type>"
_NESTED = "v3/crud/<parent_type>/<parent_id>/<obj_type>"

urlpatterns = [
    path(f"{_FLAT}/search", crud.SearchView.as_view()),
    path(f"{_FLAT}/schema", crud.SchemaView.as_view()),
    path(f"{_FLAT}/validate", crud.ValidateView.as_view()),
    path(f"{_FLAT}/bulk", crud.BulkView.as_view()),
    path(f"{_FLAT}/<obj_id>", crud.RecordView.as_view()),
    path(_FLAT, crud.CollectionView.as_view()),
    path(f"{_NESTED}/search", crud.SearchView.as_view()),
    path(f"{_NESTED}/<obj_id>", crud.RecordView.as_view()),
    path(_NESTED, crud.CollectionView.as_view()),
]
