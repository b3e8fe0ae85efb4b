import secrets

from aether.demo import DemoAccount
from users.models import Organization, Person, User


def load(demo: DemoAccount) -> None:
    organization = Organization.objects.create(name="Example Labs", website="https://example.org")
    for username, flags in {"member": {}, "organiser": {"administrator": True}}.items():
        email = f"{username}@{demo.code}.example"
        person = Person.objects.create(
            given_name="Demo", family_name=username.title(), email=email, organization=organization
        )
        user = User(username=username, name=person.full_name, email=email, person=person, **flags)
        password = secrets.token_urlsafe(12)
        user.set_password(password)
        user.save()
        demo.records[username] = person
        demo.credentials |= {f"{username}_username": username, f"{username}_password": password}
