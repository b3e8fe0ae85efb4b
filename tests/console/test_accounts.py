"""Which account staff work in, and what lies above accounts."""

from django.contrib.auth.models import Group, Permission

from tenants.accounts import get_account
from tests.console.registered import listed, suggestions
from tests.support.console import Console, admin_url, change_url, form_errors, make_staff
from tests.support.tenants import everything_stored
from users.models import Staff
from users.set_up import set_up


def test_header_names_the_account_and_offers_only_assigned_ones(ours, theirs, make_tenant):
    second = make_tenant("Second")
    console = Console(ours, second)
    event = second.one("event")

    assert listed(console, "event") == []
    assert console.switch_to(theirs).status_code == 404
    console.switch_to(second)
    assert listed(console, "event") == [event.pk]
    for url in "/admin/", "/admin/switch-account/":
        page = console.get(url).text
        assert [name in page for name in ("Ours", "Second", "Theirs")] == [True, True, False]


def test_form_opened_in_one_account_is_not_saved_into_another(ours, theirs):
    console, add = Console(ours, theirs), admin_url("organization", "add")
    opened = console.open_form(add)
    console.switch_to(theirs)

    refused = console.send(add, opened, name="Meant for ours")
    assert refused.status_code == 409
    assert "opened in Ours" in refused.text
    assert theirs.all("organization") == []

    console.switch_to(ours)
    console.send(add, opened, name="Meant for ours")
    assert len(ours.all("organization")) == 1


def test_losing_an_account_holds_at_once_even_for_an_open_form(ours, theirs):
    console, add = Console(ours, theirs), admin_url("organization", "add")
    opened = console.open_form(add)
    Staff.accounts.through.objects.filter(account_id=ours.id).delete()
    before = everything_stored()

    refused = console.send(add, opened, name="Too late")

    assert (refused.status_code, "Ours" in refused.text) == (409, False)
    assert everything_stored() == before


def test_staff_with_no_active_account_see_nothing(ours):
    console = Console(ours)
    ours.change(ours.account, enable=False)

    assert "not assigned to any active account" in console.get("/admin/").text
    assert console.get(admin_url("event")).status_code == 403
    assert console.get(admin_url("event", "add")).status_code == 403


def test_what_lies_above_accounts_is_closed_whatever_a_group_grants(ours, theirs):
    console = Console(ours)
    everything = Group.objects.create(name="Everything")
    everything.permissions.set(Permission.objects.all())
    console.staff.groups.add(everything)
    closed = [admin_url(Staff), change_url(console.staff), admin_url(Group)]
    closed += [admin_url("account", "add"), "/admin/platform-keys/", "/admin/platform-keys/add/"]

    assert {console.get(url).status_code for url in closed} == {403}
    assert suggestions(console, "account") == [ours.id]
    console.submit(change_url(ours.account), parent_account=theirs.id, enable=False, name="New")
    account = get_account(ours.id)
    assert (account.name, account.parent_account_id, account.enable) == ("New", None, True)


def test_event_staff_manage_events_and_no_more(ours):
    console = Console(ours, group="Event staff")

    assert console.submit(admin_url("event", "add"), name="Summit").status_code == 302
    for name in "user", "site", "post", "journal", "order", "audit_entry":
        assert console.get(admin_url(name)).status_code == 403
    assert "Badges" in console.get("/admin/events/").text
    assert console.get("/admin/orders/").status_code == 404
    assert "Keys about to expire" not in console.get("/admin/").text


def test_deletion_takes_the_right_to_all_that_it_removes(ours):
    event = ours.one("event")
    ours.make("data_store", for_type="event", for_id=event.pk)
    console, delete = Console(ours, group="Event staff"), admin_url(event, "delete", event.pk)

    assert console.get(delete).context["perms_lacking"] == {"Stored values"}
    assert console.post(delete, {"post": "yes"}).status_code == 403


def test_set_up_leaves_a_group_that_the_operator_changed(db):
    set_up()
    Group.objects.get(name="Read only").permissions.clear()
    set_up()

    assert not Group.objects.get(name="Read only").permissions.exists()


def test_superuser_adds_and_deletes_accounts_yet_works_in_one(ours, theirs):
    console, foreign = Console(ours, superuser=True), theirs.one("event_badge")
    make_staff(theirs)

    assert listed(console, "event_badge") == []
    assert console.get(change_url(foreign)).status_code == 302
    console.submit(admin_url("account", "add"), name="Chapter", parent_account=ours.id)
    (chapter,) = suggestions(console, "account", "chapter")
    assert get_account(chapter).parent_account_id == ours.id
    nested = console.submit(change_url(theirs.account), parent_account=chapter)
    assert "one level deep" in form_errors(nested)["parent_account"]

    console.submit(admin_url("account", "delete", theirs.id))
    assert set(listed(console, "account")) == {ours.id, chapter}
    assert theirs.fresh(foreign) is None


def test_first_superuser_is_led_to_add_the_first_account(db):
    console = Console(superuser=True)

    assert "Add the first one" in console.get("/admin/").text
    console.submit(admin_url("account", "add"), name="First")
    assert console.get(admin_url("event")).status_code == 200


def test_superuser_adds_changes_and_deletes_staff(ours, theirs):
    console, add = Console(ours, superuser=True), admin_url(Staff, "add")
    typed = {"username": "desk", "accounts": [theirs.id]}

    assert "new_password" in form_errors(console.submit(add, **typed, new_password="password123"))
    console.submit(add, **typed, new_password="a long passphrase")
    desk = Staff.objects.get(username="desk")
    console.submit(change_url(desk), accounts=[ours.id, theirs.id], first_name="Front")

    desk.refresh_from_db()
    assert desk.check_password("a long passphrase")
    assert "Ours, Theirs" in console.get(admin_url(Staff), {"q": "front"}).text
    assert desk.password not in console.get(change_url(desk)).text
    console.submit(admin_url(desk, "delete", desk.pk))
    assert not Staff.objects.filter(username="desk").exists()


def test_superuser_cannot_lock_themselves_out(ours):
    console = Console(ours, superuser=True)

    response = console.submit(change_url(console.staff), is_superuser=False, is_active=False)

    assert form_errors(response).keys() == {"is_superuser", "is_active"}
    assert console.get(admin_url(Staff, "delete", console.staff.pk)).status_code == 403


def test_group_is_deleted_only_once_empty_since_its_members_would_gain_rights(ours):
    console, view = Console(ours, superuser=True), Permission.objects.get(codename="view_event")
    console.submit(admin_url(Group, "add"), name="Viewers", permissions=[view.pk])
    group, member = Group.objects.get(name="Viewers", permissions=view), make_staff(ours)
    member.groups.add(group)
    delete = admin_url(group, "delete", group.pk)

    assert "take them out first" in console.post(delete, {"post": "yes"}).text
    member.groups.clear()
    console.submit(delete)
    assert not Group.objects.filter(name="Viewers").exists()
