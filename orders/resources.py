from dataclasses import replace

from django.db.models import OuterRef, Subquery, Sum
from django.db.models.functions import Coalesce

from aether.declarations.resources import Resource, register
from aether.declarations.rules import TRUSTED_ONLY
from orders import models

_LINE_TOTAL = (
    models.OrderLine.objects.filter(order=OuterRef("pk"), enable=True)
    .values("order")
    .annotate(total=Sum("amount"))
    .values("total")
)


@register
class OrderResource(Resource):
    model = models.Order
    access = replace(TRUSTED_ONLY, owner="person_id", owner_writes=False, stamps_person=True)
    parents = ("person",)
    search_fields = ("code",)
    joined = {"total_amount": Coalesce(Subquery(_LINE_TOTAL), 0)}


@register
class OrderLineResource(Resource):
    model = models.OrderLine
    access = replace(TRUSTED_ONLY, owner="order__person_id", owner_writes=False)
    parents = ("order",)
    search_fields = ("name",)
