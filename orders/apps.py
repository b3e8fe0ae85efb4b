from django.apps import AppConfig


class OrdersConfig(AppConfig):
    name = "orders"
    capability_family = "document"
