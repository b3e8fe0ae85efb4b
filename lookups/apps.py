from django.apps import AppConfig


class LookupsConfig(AppConfig):
    name = "lookups"

    def ready(self) -> None:
        from lookups.whitelists import refuse_broken_policy
        from tenants.models.sites import checking_site_cfg

        checking_site_cfg.connect(refuse_broken_policy)
