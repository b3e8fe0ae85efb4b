from aether.declarations.personal_data import holds_no_personal_data
from live import models

# A change names its record by ID. Of a receiver's answer only the status is kept.
holds_no_personal_data(
    models.Feed, models.FeedItem, models.Webhook, models.Subscription, models.Delivery
)
