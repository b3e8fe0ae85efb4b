SAMPLES = {}
NOT_TYPES = {
    "Feed": "scoped like a type; holds only a counter",
    "FeedItem": "scoped like a type; the feed's route has its own tests",
    "Webhook": "scoped like a type; its own routes have their own tests",
    "Subscription": "scoped like a type; only the worker and the webhook's page read it",
    "Delivery": "scoped like a type; only the worker and the webhook's page read it",
}
