from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator, RegexValidator
from django.db import models

from aether.db import fields
from aether.tenancy.models import Record, belongs_to, pointer_id, pointer_type, refers_to
from aether.tenancy.references import Pointer, Stored, WhenTargetGoes
from users.models import Person

MAX_AMOUNT = 10**13  # totals then stay exact in JavaScript


class Order(Record):
    obj_type = "order"

    class Status(models.TextChoices):
        OPEN = "open"
        PAID = "paid"
        CANCELLED = "cancelled"
        REFUNDED = "refunded"

    person = refers_to(Person, "orders")
    code = fields.text(100)
    status = fields.required_text(20, choices=Status, default=Status.OPEN)
    currency = fields.text(
        3, validators=[RegexValidator(r"\A[A-Za-z]{3}\Z", "Must be three letters, such as USD.")]
    )

    class Meta(Record.Meta):
        db_table = "order"
        indexes = (*Record.Meta.indexes, models.Index(fields=["account", "code"]))


class OrderLine(Record):
    """Amounts are integers in the currency's minor unit; a discount is negative."""

    obj_type = "order_line"
    pointer = Pointer(WhenTargetGoes.STAY)
    derived_fields = ("amount",)

    order = belongs_to(Order, "lines")
    name = fields.required_text()
    quantity = models.IntegerField(default=1, validators=[MinValueValidator(0)])
    unit_amount = models.BigIntegerField(null=True, blank=True, help_text="In cents, or the like.")
    amount = models.BigIntegerField(default=0, editable=False)
    for_type = pointer_type("pays for (type)")
    for_id = pointer_id("pays for (ID)")

    class Meta(Record.Meta):
        db_table = "order_line"

    def apply_rules(self, stored: Stored) -> None:
        self.amount = self.quantity * (self.unit_amount or 0)
        if abs(self.amount) > MAX_AMOUNT:
            raise ValidationError(
                {"unit_amount": f"Times quantity, must be within {MAX_AMOUNT:,}."}
            )
