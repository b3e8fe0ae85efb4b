"""The console's screens for events. Each module here registers its own."""

from importlib import import_module
from pkgutil import iter_modules

from aether.console.naming import relabel, rename
from events import models

rename(models.EventPerson, "attendee")
rename(models.EventPersonProfile, "attendee profile")
rename(models.EventPresentation, "talk")
rename(models.EventPresenter, "speaker")
rename(models.EventLocation, "room")
relabel("organization", "affiliations", models.EventPersonProfile, models.EventPresenter)
relabel("organization", "affiliations", models.EventBadge)
relabel("organization override", "affiliations_override", models.EventBadge)
relabel("paper", "stock", models.EventBadgeTemplate)

for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
