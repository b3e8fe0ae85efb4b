from urllib.parse import urlsplit

from django.db import models

from aether.db import fields
from aether.tenancy.models import TenantModel

MAX_URL_LENGTH = 2000


class Webhook(TenantModel):
    """Where the changes to some types are posted."""

    fixed_fields = ("url", "secret")
    secret_fields = ("url", "secret")  # many receivers have a token in their address
    follows = ("account",)
    audited = True

    url = fields.ExactCharField("URL", max_length=MAX_URL_LENGTH)
    types = fields.JsonField()
    secret = fields.ExactCharField(max_length=100, editable=False)

    class Meta(TenantModel.Meta):
        db_table = "webhook"

    def __str__(self) -> str:
        return urlsplit(self.url).netloc

    @property
    def is_paused(self) -> bool:
        return not hasattr(self, "subscription") or self.subscription.paused_on is not None


class Subscription(TenantModel):
    """A webhook's place in the feed. No archive holds it, so an imported webhook is paused."""

    follows = ("account", "webhook")
    transient = True

    webhook = models.OneToOneField(Webhook, models.CASCADE, related_name="subscription")
    position = models.BigIntegerField()  # of the last change that has become a delivery
    failing_since = fields.moment()
    paused_on = fields.moment()

    class Meta(TenantModel.Meta):
        db_table = "webhook_subscription"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Subscription of {self.webhook_id}"


class Delivery(TenantModel):
    """One message to a webhook, and how its last try went."""

    class Kind(models.TextChoices):
        CHANGE = "change"  # tried until it arrives; the next change waits for it
        RESEND = "resend"
        TEST = "test"

    follows = ("account", "webhook")
    transient = True

    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries", db_index=False)
    kind = fields.ExactCharField(max_length=10, choices=Kind)
    message_id = fields.ExactCharField(max_length=64)
    message = fields.JsonField()
    tries = models.PositiveIntegerField(default=0)
    # The next try, or when the running one counts as lost. Null once there will be none.
    due_on = fields.moment(db_index=True)
    tried_on = fields.moment()
    delivered = fields.flag()
    outcome = fields.text()

    class Meta(TenantModel.Meta):
        db_table = "webhook_delivery"
        default_permissions = ()
        verbose_name_plural = "deliveries"
        indexes = (*TenantModel.Meta.indexes, models.Index(fields=["webhook", "created_on"]))

    def __str__(self) -> str:
        return self.message_id
