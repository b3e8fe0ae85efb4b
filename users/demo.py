import secrets

from aether.demo import DemoAccount
from users.models import Organization, Person, Staff, User
from users.staff_logins import create_staff


def load(demo: DemoAccount) -> None:
    if demo.is_main:
        _add_staff(demo)
    organization = Organization.objects.create(name="Example Labs", website="https://example.org")
    for username, flags in {"member": {}, "organiser": {"administrator": True}}.items():
        email = f"{username}@{demo.code}.example"
        person = Person.objects.create(
            given_name="Demo", family_name=username.title(), email=email, organization=organization
        )
        user = User(username=username, name=person.full_name, email=email, person=person, **flags)
        user.allow_auth_key = True
        password = secrets.token_urlsafe(12)
        user.set_password(password)
        user.save()
        demo.records[username] = person
        demo.credentials |= {f"{username}_username": username, f"{username}_password": password}


def _add_staff(demo: DemoAccount) -> None:
    taken = Staff.objects.filter(username__iexact="demo").exists()
    username = f"demo-{secrets.token_hex(2)}" if taken else "demo"
    _, password = create_staff(username, [demo.id], superuser=True)
    demo.credentials |= {"staff_username": username, "staff_password": password}
