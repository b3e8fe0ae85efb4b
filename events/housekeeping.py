from events.registrants.pending import discard_expired_uploads


def sweep() -> None:
    discard_expired_uploads()
