"""What the console's staff may reach, asked below its pages."""

from types import SimpleNamespace

import pytest

from aether.console import accounts, visibility
from aether.console.permissions import StaffBackend
from content.models import Journal, Post
from events.models import EventFile
from hosted_files.models import HostedFile, HostedFileLink
from tests.access.test_files import link
from tests.support.console import PASSWORD, make_staff
from users.models import Staff
from users.staff_groups import EVENT_STAFF


def test_staff_hold_every_permission_until_a_group_narrows_them(ours):
    backend, free, narrowed = StaffBackend(), make_staff(), make_staff(group=EVENT_STAFF)
    gone = make_staff()
    gone.is_active = False

    for staff, on_events, on_orders in ((free, 1, 1), (narrowed, 1, 0), (gone, 0, 0)):
        assert backend.has_perm(staff, "events.view_event") == on_events
        assert backend.has_module_perms(staff, "events") == on_events
        assert backend.has_perm(staff, "orders.view_order") == on_orders
        assert backend.has_module_perms(staff, "orders") == on_orders


def test_staff_log_in_under_their_exact_name_alone(db, monkeypatch):
    backend, staff = StaffBackend(), make_staff(password=PASSWORD)
    # As MariaDB does, whose collation ignores case and accents.
    monkeypatch.setattr(type(Staff.objects), "get_by_natural_key", lambda *_: staff)

    assert backend.authenticate(None, staff.username, PASSWORD) == staff
    assert backend.authenticate(None, staff.username, "wrong") is None
    assert backend.authenticate(None, staff.username.upper(), PASSWORD) is None


def test_staff_reach_their_enabled_accounts_and_superusers_all(ours, theirs, make_tenant):
    disabled = make_tenant("Disabled")
    disabled.change(disabled.account, enable=False)
    staff, superuser = make_staff(ours, disabled), make_staff(theirs, superuser=True)

    assert accounts.accounts_of(staff, 9) == [ours.account]
    assert accounts.accounts_of(superuser, 9) == [ours.account, theirs.account, disabled.account]
    assert accounts.accounts_of(superuser, 9, "their") == [theirs.account]
    with pytest.raises(PermissionError):
        accounts.every_account(staff)


def test_chosen_account_holds_only_while_it_is_assigned(ours, theirs):
    def current(chosen, *tenants):
        request = SimpleNamespace(user=make_staff(*tenants), session={"account_id": chosen})
        return accounts.current_account(request), request.session["account_id"]

    assert current(theirs.id, ours, theirs) == (theirs.account, theirs.id)
    assert current(theirs.id, ours) == (ours.account, ours.id)
    assert current(None, theirs, ours) == (ours.account, ours.id)
    assert current(None) == (None, None)


def test_staff_see_no_journals_file_nor_one_linked_only_to_types_closed_to_them(ours):
    staff, loose = make_staff(ours, group=EVENT_STAFF), ours.make("hosted_file")
    of_event, of_post = link(ours, ours.one("event")), link(ours, ours.one("post"))
    link(ours, ours.one("post"), of_event.hosted_file)
    secret = link(ours, ours.one("journal")).hosted_file
    shown = ours.make("event_file", hosted_file_id=of_event.hosted_file_id)
    for file in (secret, of_post.hosted_file):
        ours.make("event_file", hosted_file_id=file.pk)

    def seen(model, by):
        with ours.scope():
            return set(visibility.visible(model.objects.all(), by))

    always = {loose, ours.one("hosted_file"), of_event.hosted_file}
    assert seen(HostedFile, None) == always | {of_post.hosted_file}
    assert seen(HostedFile, staff) == always
    assert seen(HostedFileLink, staff) == {of_event}
    assert seen(EventFile, staff) == {shown}
    assert [visibility.is_private(model) for model in (Journal, Post, Staff)] == [1, 0, 0]


def test_optional_reference_to_a_concealed_file_is_concealed(ours):
    staff, secret = make_staff(ours), ours.make("hosted_file", journal_only=True)

    def concealed(name, file_id):
        record = ours.make(name, hosted_file_id=file_id)
        with ours.scope():
            return visibility.concealed_references(record, staff)

    assert concealed("archive_content", secret.pk) == {"hosted_file"}
    assert concealed("archive_content", ours.one("hosted_file").pk) == set()
    assert concealed("archive_content", None) == set()
    assert concealed("event_file", secret.pk) == set()
