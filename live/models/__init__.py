from live.models.feed import Feed, FeedItem
from live.models.webhooks import Delivery, Subscription, Webhook

__all__ = ["Delivery", "Feed", "FeedItem", "Subscription", "Webhook"]
