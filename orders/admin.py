from decimal import Decimal
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet

from aether.console.records import RecordAdmin, RecordTabularInline
from aether.console.requests import ConsoleRequest
from orders.models import Order, OrderLine
from orders.resources import OrderResource

# ISO 4217's exceptions to two decimal places.
_DECIMAL_PLACES = {
    **dict.fromkeys(("BIF", "CLP", "DJF", "GNF", "ISK", "JPY", "KMF", "KRW"), 0),
    **dict.fromkeys(("PYG", "RWF", "UGX", "VND", "VUV", "XAF", "XOF", "XPF"), 0),
    **dict.fromkeys(("BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"), 3),
}
_HELP_TEXTS = {"unit_amount": "In cents, or the like: 1250 is 12.50. A discount is negative."}


def _money(minor_units: int, currency: str | None) -> str:
    code = (currency or "").upper()
    places = _DECIMAL_PLACES.get(code, 2)
    return f"{Decimal(minor_units).scaleb(-places):,.{places}f} {code}".strip()


class OrderLineInline(RecordTabularInline):
    model = OrderLine
    fields = ("name", "quantity", "unit_amount", "enable")
    help_texts = _HELP_TEXTS


@admin.register(Order)
class OrderAdmin(RecordAdmin):
    empty_text = "An order records what somebody bought, such as tickets or dues."
    menu_icon = "receipt_long"
    menu_position = 10
    list_display = ("label", "person", "status", "total", "created_on")
    list_filter = ("status", "person", "enable")
    search_fields = ("code", "person__full_name", "person__email")
    readonly_fields = ("total",)
    field_groups = {None: ("person", "code", "status", "currency", "total")}
    inlines = (OrderLineInline,)

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        return super().get_queryset(request).annotate(**OrderResource.joined)

    @admin.display(description="Total")
    def total(self, order: Order) -> str:
        return _money(getattr(order, "total_amount", 0), order.currency)


@admin.register(OrderLine)
class OrderLineAdmin(RecordAdmin):
    empty_text = "A line is one item of an order."
    menu_icon = "list_alt"
    list_display = ("name", "order", "quantity", "total", "points_at")
    help_texts = _HELP_TEXTS

    @admin.display(description="Amount", ordering="amount")
    def total(self, line: OrderLine) -> str:
        return _money(line.amount, line.order.currency)
