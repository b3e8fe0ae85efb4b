from events.models import Event, EventBadgeTemplate
from hosted_files.linking import add_file
from hosted_files.storage.contents import storing

_LOGO = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48">
<rect width="48" height="48" rx="11" fill="#1e3a8a"/><circle cx="35" cy="14" r="5" fill="#fbbf24"/>
<path d="M6 38 19 15l8 14 4-6 11 15z" fill="#fff"/></svg>"""


def make_template(event: Event) -> EventBadgeTemplate:
    with storing(event.account_id, [_LOGO]) as content:
        logo = add_file("Logo.svg", content, None)
    return EventBadgeTemplate.objects.create(
        event=event, name="Standard", is_default=True, logo_file=logo, footer_left="Wi-Fi: demo"
    )
