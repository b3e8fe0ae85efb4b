from django.contrib.auth.models import AbstractUser, Permission
from django.db import models

from aether.db import fields
from aether.tenancy.ids import MAX_ID_LENGTH, new_id


class Staff(AbstractUser):
    """Somebody who logs in to the console. No API route can create or change one."""

    id = fields.ExactCharField(
        "ID", primary_key=True, max_length=MAX_ID_LENGTH, default=new_id, editable=False
    )
    is_staff = models.BooleanField(default=True, editable=False)
    accounts = models.ManyToManyField("tenants.Account", related_name="staff", blank=True)

    class Meta:
        db_table = "staff"
        verbose_name = "member of staff"
        verbose_name_plural = "staff"


class SeenPermission(models.Model):
    """One that `setup` has weighed for the ready groups. If they lack it, an operator chose so."""

    permission = models.OneToOneField(
        Permission, primary_key=True, on_delete=models.CASCADE, related_name="seen"
    )

    class Meta:
        db_table = "seen_permission"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Permission {self.pk}"
