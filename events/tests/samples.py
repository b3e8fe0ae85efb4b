def _sample(text_field, *references):
    def values(tenant, number):
        found = {f"{name}_id": tenant.one(name).pk for name in references}
        return {**found, text_field: f"Sample {number}"}

    return values


SAMPLES = {
    "event": _sample("name"),
    "event_location": _sample("name", "event"),
    "event_session": _sample("name", "event", "event_location"),
    "event_presentation": _sample("name", "event_session"),
    "event_presenter": _sample("given_name", "event_presentation"),
    "event_device": _sample("name", "event"),
    "event_file": _sample("filename", "event", "hosted_file"),
    "event_person": _sample("given_name", "event"),
    "event_person_profile": _sample("professional_title", "event_person"),
    "event_badge_template": _sample("name", "event"),
    "event_badge": _sample("given_name", "event", "event_person"),
    "event_check_in": _sample("device", "event_badge"),
    "event_exhibit": _sample("name", "event"),
    "event_exhibit_tracking": lambda t, n: {
        "event_exhibit_id": t.one("event_exhibit").pk,
        "event_badge_id": t.make("event_badge").pk,
    },
}

# Scoped like every tenant table. Only the console's import reads the first two, and scans the last.
NOT_TYPES = ("ImportLayout", "PendingImport", "PendingImportPart", "RevokedScanCode")
