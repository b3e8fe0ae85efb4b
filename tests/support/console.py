"""Staff for a test, and a client that uses the console's forms as a browser would."""

from html.parser import HTMLParser
from itertools import count

from django.contrib.auth.models import Group
from django.test import Client
from django.urls import reverse

from aether.tenancy.references import record_models
from users.models import Staff
from users.set_up import set_up

PASSWORD = "correct horse battery"

_numbers = count(1)


def make_staff(*tenants, superuser=False, group=None, password=None):
    staff = Staff(username=f"staff{next(_numbers)}", is_superuser=superuser)
    staff.set_password(password)
    staff.save()
    for tenant in tenants:
        Staff.accounts.through.objects.create(staff=staff, account_id=tenant.id)
    if group:
        set_up()
        staff.groups.add(Group.objects.get(name=group))
    return staff


def admin_url(model, view="changelist", *arguments):
    """`model` is a model, a record or a type's name."""
    meta = (record_models()[model] if isinstance(model, str) else model)._meta
    return reverse(f"admin:{meta.app_label}_{meta.model_name}_{view}", args=arguments)


def change_url(record):
    return admin_url(record, "change", record.pk)


def form_errors(response):
    """By field; `__all__` holds those of the whole form."""
    assert response.status_code == 200, f"the form was answered with {response.status_code}"
    form = response.context["adminform"].form if "adminform" in response.context else None
    return {name: " ".join(e) for name, e in (form or response.context["form"]).errors.items()}


class Console(Client):
    """Logged in as new staff of these tenants, working in the first.

    Takes `superuser=True`, or `group="Read only"`.
    """

    def __init__(self, *tenants, **rights):
        super().__init__()
        self.staff = make_staff(*tenants, **rights)
        self.force_login(self.staff)
        if tenants:
            self.switch_to(tenants[0])

    def switch_to(self, tenant):
        return self.post(reverse("admin:switch_account"), {"account": tenant.id})

    def open_form(self, url):
        """What a browser would send if the page's main form were saved untouched."""
        response = self.get(url)
        assert response.status_code == 200, f"{url} answered {response.status_code}"
        return form_values(response)

    def submit(self, url, **values):
        """Open the form, change these fields and save. False or None unticks a box."""
        return self.send(url, self.open_form(url), **values)

    def send(self, url, form, **values):
        data = {**form, **values}
        return self.post(url, {k: v for k, v in data.items() if v is not None and v is not False})


def form_values(response):
    """The values of the first POST form in the page's content."""
    html = response.text
    parser = _FormParser()
    parser.feed(html[max(html.find('id="content"'), 0) :])
    return parser.values


class _FormParser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values = {}
        self._state = "before"
        self._select = self._textarea = None

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name = attributes.get("name")
        if tag == "form" and self._state == "before" and attributes.get("method") == "post":
            self._state = "inside"
        if self._state != "inside" or "__prefix__" in (name or "") or "disabled" in attributes:
            return
        kind = attributes.get("type")
        if tag == "input" and name and kind in ("checkbox", "radio"):
            if "checked" in attributes:
                self.values.setdefault(name, []).append(attributes.get("value", "on"))
        elif tag == "input" and name and kind not in ("submit", "file"):
            self.values[name] = attributes.get("value") or ""
        elif tag == "textarea":
            self._textarea, self.values[name] = name, ""
        elif tag == "select":
            self._select = name, "multiple" in attributes
        elif tag == "option" and self._select:
            name, multiple = self._select
            if multiple and "selected" in attributes:
                self.values.setdefault(name, []).append(attributes["value"])
            elif not multiple and ("selected" in attributes or name not in self.values):
                self.values[name] = attributes.get("value") or ""

    def handle_data(self, data):
        if self._textarea:
            self.values[self._textarea] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag == "form" and self._state == "inside":
            self._state = "after"
        if tag in ("select", "textarea"):
            self._select = self._textarea = None
