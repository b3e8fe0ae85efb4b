"""The five workloads as plain ModelViewSets over Aether's models."""

from typing import Any

from django.db.models import F, Window
from django.db.models.functions import RowNumber
from django.urls import path
from rest_framework import exceptions, serializers, viewsets
from rest_framework.response import Response

from aether.tenancy.scope import account_scope
from events.models import EventBadge, EventExhibitTracking
from lookups.models import TimeZone
from tenants.keys import key_scope
from tenants.models import ApiKey, SiteDomain
from tenants.models.keys import hash_key


def _serializer(model: Any, *exclude: str) -> type:
    options = {"exclude": exclude} if exclude else {"fields": "__all__"}
    meta = type("Meta", (), {"model": model, **options})
    return type(f"{model.__name__}Serializer", (serializers.ModelSerializer,), {"Meta": meta})


class AccountViewSet(viewsets.ModelViewSet):
    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        live = ApiKey.objects.filter(enable=True, revoked_on=None, account__enable=True)
        with key_scope(None):
            key = live.filter(key_hash=hash_key(request.headers["x-aether-api-key"])).first()
        if key is None:
            raise exceptions.PermissionDenied
        with account_scope(key.account_id):
            return super().dispatch(request, *args, **kwargs)

    def search(self, request: Any) -> Response:
        lookups = {"eq": "exact", "startswith": "istartswith"}
        tests = {f"{t['field']}__{lookups[t['op']]}": t["value"] for t in request.data["and"]}
        return Response(
            self.get_serializer(self.get_queryset().filter(**tests)[:100], many=True).data
        )


class Badges(AccountViewSet):
    queryset = EventBadge.objects.filter(enable=True, hide=False).order_by("family_name", "id")
    serializer_class = _serializer(EventBadge)


class Domains(AccountViewSet):
    queryset = SiteDomain.objects.filter(enable=True, site__enable=True, site__access_key=None)
    serializer_class = _serializer(SiteDomain, "access_key")


class Zones(AccountViewSet):
    queryset = TimeZone.with_global.annotate(
        place=Window(RowNumber(), partition_by="group_key", order_by=F("account").desc())
    ).filter(place=1)
    serializer_class = _serializer(TimeZone, "scope_key", "group_key")

    def filter_queryset(self, queryset: Any) -> Any:
        return [zone for zone in queryset if zone.enable]  # in SQL it would come before the ranking


class Leads(AccountViewSet):
    queryset = EventExhibitTracking.objects.all()
    serializer_class = _serializer(EventExhibitTracking)

    def create(self, request: Any) -> Response:
        for name in ("event_exhibit", "event_badge"):
            request.data[name] = request.data.pop(f"{name}_id")
        return Response(super().create(request).data)


urlpatterns = [
    path("v3/crud/event_badge/search", Badges.as_view({"post": "search"})),
    path("v3/crud/event_badge/<pk>", Badges.as_view({"get": "retrieve"})),
    path("v3/crud/site_domain/search", Domains.as_view({"post": "search"})),
    path("v3/lookup/time_zone/list", Zones.as_view({"get": "list"})),
    path("v3/crud/event_exhibit_tracking/", Leads.as_view({"post": "create"})),
]
