"""Codes that stand in for the authenticator app, once each."""

import secrets

from django.db import transaction
from django_otp.plugins.otp_static.models import StaticDevice, StaticToken

_COUNT = 8
_DIGITS = 10  # the code's field opens a phone's number pad


@transaction.atomic
def replace(staff_id: str) -> list[str]:
    remove(staff_id)
    device = StaticDevice.objects.create(user_id=staff_id, name="backup codes")
    codes = [f"{secrets.randbelow(10**_DIGITS):0{_DIGITS}}" for _ in range(_COUNT)]
    StaticToken.objects.bulk_create(StaticToken(device=device, token=code) for code in codes)
    return codes


def use(staff_id: str, code: str) -> bool:
    if not (code.isascii() and code.isdigit()):
        return False
    deleted, _ = StaticToken.objects.filter(device__user=staff_id, token=code).delete()
    return bool(deleted)


def count_left(staff_id: str) -> int:
    return StaticToken.objects.filter(device__user=staff_id).count()


def remove(staff_id: str) -> None:
    StaticDevice.objects.filter(user=staff_id).delete()
