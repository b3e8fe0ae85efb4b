from django.db import transaction

from users.staff_groups import create_ready_groups


@transaction.atomic
def set_up() -> None:
    create_ready_groups()
