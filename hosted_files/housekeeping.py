"""The work on files that spans accounts."""

from django.utils import timezone

from aether.tenancy.scope import account_scope, unscoped
from hosted_files import jobs
from hosted_files.models import HostedFile, MediaJob
from hosted_files.storage.lifetime import settle_overdue
from hosted_files.storage.scratch import clear_abandoned_scratch


def sweep() -> None:
    """Each worker calls this every AETHER_SWEEP_SECONDS."""
    with unscoped("lost jobs are found in every account"):
        overdue = list(MediaJob.objects.filter(due_on__lte=timezone.now()).order_by("due_on")[:500])
    for job in overdue:
        with account_scope(job.account_id):
            jobs.resend(job)
    settle_overdue()
    clear_abandoned_scratch()


def accounts_with_files() -> list[str]:
    with unscoped("an operator verifies every account's files"):
        accounts = HostedFile.objects.order_by("account").values_list("account", flat=True)
        return list(accounts.distinct())
