from django.contrib.auth.hashers import Argon2PasswordHasher
from django.core.exceptions import ValidationError

MIN_PASSWORD_LENGTH = 10
MAX_PASSWORD_LENGTH = 255


class Argon2idHasher(Argon2PasswordHasher):
    """19 MiB and two passes. Django's 100 MiB a login would let a burst exhaust a server."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1


def validate_password(password: str) -> None:
    if len(password) < MIN_PASSWORD_LENGTH:
        raise ValidationError(f"Must have at least {MIN_PASSWORD_LENGTH} characters.")
