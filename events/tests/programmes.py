"""What the programme's tests share. Everyone in it is made up."""

from datetime import datetime
from zoneinfo import ZoneInfo

from events.tests.importing import as_form

CHICAGO = ZoneInfo("America/Chicago")
HEADER = "Session,Room,Date,Start,End,Title,Speaker,Email\n"
# The clocks go forward in the night before 14 March.
PROGRAMME = (
    HEADER
    + """Opening,Hall A,2027-03-13,9:00 AM,9:30 AM,Welcome,Zoë Ames,zoe@example.org
Opening,Hall A,2027-03-13,9:30 AM,10:15 AM,=Why scale?,Bo van Bell,bo@example.org
,,,,,,Cy Cole,cy@example.org
Coffee,Foyer,2027-03-13,10:15,10:45,,,
Coffee,Foyer,2027-03-13,15:00,15:30,,,
Opening,Salle d'été,2027-03-14,09:00,10:00,Welcome,Di Dunn,
"""
)


def at(day, hour, minute=0):
    return datetime(2027, 3, day, hour, minute, tzinfo=CHICAGO)


def make_event(tenant, **values):
    dates = {"start_datetime": at(13, 8), "end_datetime": at(15, 18)}
    return tenant.make("event", **{"timezone": CHICAGO.key, **dates, **values})


def send(tenant, event, content, query=""):
    url = f"/v3/action/event/{event.pk}/import_programme?{query}"
    return tenant.api.upload(url, as_form(content))


def imported(tenant, event, content, query=""):
    response = send(tenant, event, content, query)
    assert response.status_code == 200, response.content
    return response.json()["meta"]


def outline(tenant, event):
    """Sessions in order, each with its room, local times and talks."""

    def when(record):
        moments = (record.start_datetime, record.end_datetime)
        return "-".join(f"{m.astimezone(CHICAGO):%d %H:%M}" if m else "" for m in moments)

    def talks(session):
        return [
            (talk.name, when(talk), [one.full_name for one in talk.presenters.order_by("sort")])
            for talk in session.presentations.order_by("start_datetime", "name")
        ]

    with tenant.scope():
        return [
            (session.name, str(session.event_location or ""), when(session), talks(session))
            for session in event.sessions.order_by("start_datetime", "name")
        ]
