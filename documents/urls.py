from django.urls import path

from aether.api.viewsets import Router
from documents.views.assets import AssetsView, AssetView
from documents.views.documents import DocumentViewSet
from documents.views.graphql import GraphqlSchemaView, GraphqlView

router = Router()
router.register("api/documents", DocumentViewSet, basename="document")

urlpatterns = [
    *router.urls,
    path("api/graphql", GraphqlView.as_view()),
    path("api/graphql/schema.graphql", GraphqlSchemaView.as_view()),
    path("api/assets", AssetsView.as_view()),
    path("api/assets/<file_id>", AssetView.as_view()),
]
