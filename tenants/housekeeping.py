from aether.throttling import forget_old_attempts


def sweep() -> None:
    forget_old_attempts()
