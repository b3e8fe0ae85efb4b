from aether.api.crud import CrudViewSet
from aether.api.viewsets import Router

flat, nested = Router(), Router(only=("search",))
flat.register("v3/crud/<obj_type>", CrudViewSet, basename="crud")
nested.register("v3/crud/<parent_type>/<parent_id>/<obj_type>", CrudViewSet, basename="nested")

urlpatterns = [*flat.urls, *nested.urls]
